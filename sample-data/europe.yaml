# Rivers, lakes and towns of Europe. The data is not in this folder: README.md says where to get it.
version: 1
input: natural-earth.gpkg
crs: EPSG:3035
scale: 6500000
frame: [3450000, 1850000, 6900000, 4450000]
background: "#d6e9f2"
layers:
  - layer: countries
    text: strToUpperCase(NAME)
    weight: sqrt(POP_EST)
    size: "Categorize(POP_EST, 10, 5000000, 13, 30000000, 17)"
    color: "#745c80"
    halo-color: "#f7f2e4"
    spread: 0.8
    fill: "#f7f2e4"
    stroke: "#c4b3c2"
  - layer: rivers
    text: name
    weight: 2000
    font: DejaVu Sans Oblique
    size: 11
    letter-spacing: 0.8
    line-side: above,below
    gap: 1
    color: "#2a6f9e"
    halo-color: "#f7f2e4"
    stroke: "#6fb0d4"
    obstacle: 0.2
    stroke-width: "Categorize(scalerank, 2, 4, 1.4, 6, 1)"
  - layer: lakes
    text: name
    weight: 1500
    font: DejaVu Sans Oblique
    size: 10
    color: "#2a6f9e"
    halo-color: "#eef3ee"
    fill: "#b5d9ec"
    stroke: "#6fb0d4"
    stroke-width: 0.7
    min-distance: 100
    obstacle: 0.4
  - layer: places
    text: NAME
    weight: sqrt(POP_MAX)
    priority: 1
    size: "Categorize(POP_MAX, 10, 1000000, 12, 4000000, 14)"
    halo-color: "#f7f2e4"
    symbol-size: 3 + sqrt(POP_MAX) / 250
    fill: "#c8452f"
    stroke: "#ffffff"
