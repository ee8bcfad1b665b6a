# The world in Equal Earth, which shows areas in their true proportion.
# Outlines from Natural Earth. Cities from GeoNames, CC BY 4.0.
version: 1
input: world.gpkg
crs: EPSG:8857
scale: 52000000
background: "#ffffff"
layers:
  - layer: oceans
    text: strToUpperCase(name)
    weight: 100
    size: 13
    font: DejaVu Sans Oblique
    color: "#5b8fae"
    halo: 0
    spread: 0.6
    wrap: 1
    fill: "#d6e9f2"
  - layer: graticule
    stroke: "#bcd8e6"
    stroke-width: 0.7
  - layer: countries
    text: name
    weight: sqrt(area)
    priority: 1
    size: "Categorize(area, 9, 250000, 10, 900000, 12, 2500000, 15, 7000000, 18)"
    color: "#6a4d72"
    halo-color: "#f7f2e4"
    spread: 0.25
    fill: "#f7f2e4"
    stroke: "#b9a8b4"
    stroke-width: 0.7
  - layer: cities
    filter: population >= 3000000
    text: name
    weight: sqrt(population)
    priority: "if_then_else(greaterThan(population, 7000000), 2, 0)"
    size: "Categorize(population, 9, 7000000, 10)"
    color: "#222222"
    halo-color: "#f7f2e4"
    halo-opacity: 0.8
    symbol-size: 2 + sqrt(population) / 1100
    fill: "#b5382a"
