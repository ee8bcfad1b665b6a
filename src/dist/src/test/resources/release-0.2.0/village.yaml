# Every rule of map file version 1.
version: 1
zoom: 15
source-crs: EPSG:4326
solver: auto
effort: normal
seed: 1
layers:
  - input: village.csv
    name: village
    text: name
    weight: rank
    priority: rank
    filter: rank > 0
    font: DejaVu Sans Bold
    fallback-font: DejaVu Sans
    size: 12
    color: "#112233"
    halo: 2
    padding: 1
    placement: straight
    positions: [e]
    gap: 5
    symbols: none
    symbol-size: 6
    line-side: above
    max-bend: 20
    repeat: 900
    merge: true
    min-distance: 10
    outside: false
    wrap: 2
    min-size: 9
    short-text: short
    callout: 20
    obstacle: 0
    pin-x: px
    pin-y: py
    minzoom: 10
    maxzoom: 18
    keep: rank
    fill: "#eeeeee"
    stroke: "#999999"
    stroke-width: 2
