# The Low Countries: countries, cities and towns.
# Places from GeoNames, CC BY 4.0. Outlines from Natural Earth.
version: 1
input: low-countries.gpkg
zoom: 8
frame: [2.3, 49.4, 7.6, 53.6, EPSG:4326]
background: "#cfe4f0"
layers:
  - layer: countries
    text: strToUpperCase(name)
    weight: 1000000
    priority: 2
    size: 17
    min-size: 11
    color: "#9a8fa8"
    halo: 0
    padding: 2
    outside: false
    fill: "#f7f4ec"
    stroke: "#b7a9c4"
  - name: cities
    layer: towns
    filter: population >= 200000
    text: name
    weight: sqrt(population)
    priority: 3
    font: DejaVu Sans Bold
    size: "Categorize(population, 11, 500000, 13)"
    fill: "#b3261e"
    symbol-size: 7
    symbols: all
  - layer: towns
    filter: population >= 22000 AND population < 200000
    text: name
    weight: population
    size: "Categorize(population, 9.5, 60000, 11)"
    color: "#333333"
    fill: "#555555"
    padding: 2
    gap: 1
    wrap: 2
