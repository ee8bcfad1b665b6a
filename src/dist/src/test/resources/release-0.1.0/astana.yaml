# The centre of Astana: streets, water, areas and points of interest in one solve.
# Map data © OpenStreetMap contributors, ODbL.
version: 1
input: astana.gpkg
zoom: 15
frame: [71.398, 51.140, 71.456, 51.168, EPSG:4326]
background: "#f2efe9"
layers:
  - layer: areas
    text: name
    weight: 3
    size: 10
    font: DejaVu Sans Oblique
    color: "if_then_else(equalTo(class, 'water'), '#2f6b9a', '#3f6b3a')"
    fill: "if_then_else(equalTo(class, 'water'), '#aad3df', if_then_else(equalTo(class, 'park'), '#cfe8c0', '#e6e1d8'))"
    wrap: 3
    outside: false
  - layer: waterways
    text: name
    weight: 20
    font: DejaVu Sans Oblique
    color: "#2f6b9a"
    stroke: "#aad3df"
    stroke-width: "if_then_else(equalTo(class, 'river'), 16, 4)"
    obstacle: 0.6
  - name: streets
    layer: streets
    filter: "class NOT IN ('primary', 'secondary')"
    text: name
    short-text: "strReplace(name, '(?iu)улица | улица| көшесі|переулок ', '', true)"
    weight: 4
    size: 10
    min-size: 8.5
    color: "#444444"
    stroke: "#ffffff"
    stroke-width: 5
  - name: main roads
    layer: streets
    filter: "class IN ('primary', 'secondary')"
    text: name
    short-text: "strReplace(name, '(?iu)улица | улица| көшесі|проспект | даңғылы', '', true)"
    weight: 15
    min-distance: 250
    stroke: "#fbd9a0"
    stroke-width: 8
    obstacle: 0.5
  - layer: pois
    filter: "class IN ('hotel', 'embassy', 'museum', 'theatre', 'hospital', 'university', 'place_of_worship', 'attraction', 'station')"
    text: name
    weight: 2
    size: 9.5
    color: "#8a4a1f"
    fill: "#b5651d"
    symbol-size: 5
    wrap: 2
    callout: 14
