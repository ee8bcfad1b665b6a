# Astana: streets, water, areas, route numbers and icons in one solve.
# Map data © OpenStreetMap contributors, ODbL.
version: 1
input: astana.gpkg
zoom: 13.4
frame: [71.29, 51.10, 71.59, 51.225, EPSG:4326]
background: "#f2efe9"
attribution: © OpenStreetMap contributors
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
    min-distance: 300
  - layer: waterways
    text: name
    weight: 20
    font: DejaVu Sans Oblique
    color: "#2f6b9a"
    stroke: "#aad3df"
    stroke-width: "if_then_else(equalTo(class, 'river'), 9, 3)"
    obstacle: 0.6
    line-side: above,below
    gap: 6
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
    stroke-width: 3.5
  - name: main roads
    layer: streets
    filter: "class IN ('primary', 'secondary')"
    text: name
    short-text: "strReplace(name, '(?iu)улица | улица| көшесі|проспект | даңғылы', '', true)"
    weight: 15
    min-distance: 250
    stroke: "#fbd9a0"
    stroke-width: 6
    obstacle: 0.5
  - input: astana-routes.gpkg
    layer: routes
    filter: ref IS NOT NULL
    text: ref
    weight: 30
    font: DejaVu Sans Bold
    size: 9
    color: "#ffffff"
    shield: box
    shield-fill: "#2f6b9a"
    shield-stroke: "#ffffff"
    stroke: "#f6bf72"
    stroke-width: 7
    repeat: 260
  - layer: pois
    filter: "class IN ('hotel', 'embassy', 'museum', 'theatre', 'hospital', 'university', 'place_of_worship', 'attraction', 'station')"
    text: name
    weight: "if_then_else(equalTo(class, 'hotel'), 2, 12)"
    size: 9
    color: "#8a4a1f"
    icon-folder: icons
    icon: >-
      Recode(class, 'hotel', 'lodging.svg', 'embassy', 'embassy.svg', 'museum', 'museum.svg',
      'theatre', 'theatre.svg', 'hospital', 'hospital.svg', 'university', 'college.svg',
      'place_of_worship', 'place-of-worship.svg', 'attraction', 'attraction.svg', 'station', 'rail.svg')
    fill: "#b5651d"
    wrap: 3
