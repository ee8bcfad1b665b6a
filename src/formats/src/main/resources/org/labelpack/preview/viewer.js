"use strict";
// Map coordinates are the pixels of the first level, with y up. Leaflet's zoom i shows level i.
const data = JSON.parse(document.getElementById("data").textContent);
const TILE = 512;
const CLICK_PIXELS = 8;
const OVERZOOM = 2;

const levelAt = (zoom) => Math.max(0, Math.min(data.levels.length - 1, zoom));
const isChecked = (id) => document.getElementById(id).checked;

function boundsOf(paths) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    path.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], value);
      box[(i % 2) + 2] = Math.max(box[(i % 2) + 2], value);
    });
  }
  return box;
}

/** Whether a box, scaled and grown by a margin in pixels, touches the tile. */
function touches(box, factor, margin, tile) {
  return box[2] * factor + margin >= tile.x * TILE && box[0] * factor - margin <= (tile.x + 1) * TILE
    && margin - box[1] * factor >= tile.y * TILE && -box[3] * factor - margin <= (tile.y + 1) * TILE;
}

function trace(context, paths, factor, dotSize) {
  context.beginPath();
  for (const path of paths) {
    if (path.length === 2) {
      context.moveTo(path[0] * factor + dotSize / 2, -path[1] * factor);
      context.arc(path[0] * factor, -path[1] * factor, dotSize / 2, 0, 2 * Math.PI);
    } else {
      context.moveTo(path[0] * factor, -path[1] * factor);
      for (let i = 2; i < path.length; i += 2) context.lineTo(path[i] * factor, -path[i + 1] * factor);
    }
  }
}

function paint(context, fill, stroke, width) {
  if (fill) {
    context.fillStyle = fill;
    context.fill("evenodd");
  }
  if (stroke && width > 0) {
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.stroke();
  }
}

function drawFeatures(context, tile, result) {
  const factor = 2 ** tile.z;
  for (const feature of data.features) {
    const style = feature.paints[levelAt(tile.z)];
    if (!style || !touches(feature.box, factor, style[3] + style[2], tile)) continue;
    const isMissing = feature.number in result.misses;
    trace(context, feature.paths, factor, style[3]);
    if (isMissing && isChecked("missing")) {
      paint(context, feature.dimension === 0 ? "#e0312b" : style[0], "#e0312b", 1.5);
    } else if (!(feature.number in result.undrawn)) {
      paint(context, ...style);
    }
  }
}

/** Past the last level, or before the first, the labels grow and shrink with the map. */
function drawLabels(context, tile, result) {
  const factor = 2 ** (tile.z - levelAt(tile.z));
  const near = result.labels.filter((label) => touches(label.box, factor, label.reach * factor, tile));
  context.scale(factor, factor);
  for (const [name, x, y, width, height] of result.symbols) {
    if (touches([x, y - height, x + width, y], factor, 1, tile)) context.drawImage(images[name], x, -y, width, height);
  }
  for (const isHalo of [true, false]) {
    for (const label of near) {
      if (label.leader && !isHalo) {
        trace(context, [label.leader], 1, 0);
        paint(context, "", label.color, 0.7);
      }
      Object.assign(context, { fillStyle: label.color, strokeStyle: label.haloColor, lineWidth: 2 * label.halo });
      for (const [text, x, y, angle, face] of label.runs) {
        const font = data.fonts[face];
        context.save();
        context.font = `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${label.size}px ${JSON.stringify(font.family)}, sans-serif`;
        context.globalAlpha = isHalo ? label.haloOpacity : 1;
        context.translate(x, -y);
        context.rotate(angle);
        if (!isHalo) context.fillText(text, 0, 0);
        else if (label.halo > 0) context.strokeText(text, 0, 0);
        context.restore();
      }
    }
  }
}

const ResultLayer = L.GridLayer.extend({
  createTile(tile) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = Math.round(TILE * devicePixelRatio);
    const context = canvas.getContext("2d");
    context.scale(canvas.width / TILE, canvas.width / TILE);
    context.translate(-tile.x * TILE, -tile.y * TILE);
    Object.assign(context, { lineJoin: "round", lineCap: "round", fontKerning: data.kerns ? "normal" : "none", textRendering: "geometricPrecision" });
    const result = data.levels[levelAt(tile.z)].results[this.options.side];
    drawFeatures(context, tile, result);
    drawLabels(context, tile, result);
    return canvas;
  },
});

/** The topmost feature that wanted a label and lies at a place. Points win over lines and areas. */
function featureAt(place, zoom) {
  const factor = 2 ** zoom;
  const probe = document.createElement("canvas").getContext("2d");
  probe.lineWidth = 2 * CLICK_PIXELS;
  const gap = (feature) => (feature.dimension > 0 ? 0 : Math.hypot(feature.box[0] - place.lng, feature.box[1] - place.lat));
  const reach = CLICK_PIXELS / factor;
  return data.features
    .filter(({ wanted, paints, box }) => wanted && paints[levelAt(zoom)]
      && box[0] - reach <= place.lng && place.lng <= box[2] + reach && box[1] - reach <= place.lat && place.lat <= box[3] + reach)
    .reverse()
    .sort((a, b) => a.dimension - b.dimension || gap(a) - gap(b))
    .find((feature) => {
      trace(probe, feature.paths, factor, 2 * CLICK_PIXELS);
      const [x, y] = [place.lng * factor, -place.lat * factor];
      return feature.dimension === 1 ? probe.isPointInStroke(x, y) : probe.isPointInPath(x, y, "evenodd");
    });
}

function explain(map, side, place) {
  const feature = featureAt(place, map.getZoom());
  if (!feature) return;
  const miss = data.levels[levelAt(map.getZoom())].results[side].misses[feature.number];
  const content = document.createElement("div");
  content.textContent = `${feature.text || "(no text)"}\nLayer: ${feature.layer}\n${miss ? `No label. Reason: ${miss}` : "Labelled."}`;
  L.popup({ autoPan: false }).setLatLng(place).setContent(content).openOn(map);
}

function showFigures(zoom) {
  const level = data.levels[levelAt(zoom)];
  const magnified = zoom === levelAt(zoom) ? "" : ` at ${100 * 2 ** (zoom - levelAt(zoom))}%`;
  document.getElementById("level").textContent = (level.zoom === null ? "Map" : `Zoom ${level.zoom}`) + magnified;
  document.querySelectorAll("h2 span").forEach((span, side) => {
    const { labels, weight } = level.results[side];
    span.textContent = `${labels.length.toLocaleString("en")} labels, weight ${Math.round(weight).toLocaleString("en")}`;
  });
}

function start() {
  data.features.forEach((feature) => { feature.box = boundsOf(feature.paths); });
  for (const label of data.levels.flatMap((level) => level.results).flatMap((result) => result.labels)) {
    label.box = boundsOf([...label.runs.map((run) => run.slice(1, 3)), label.leader ?? []]);
    label.reach = label.size * 1.2 * (1 + Math.max(0, ...label.runs.map((run) => run[0].length)));
  }
  const range = { minZoom: -OVERZOOM - 2, maxZoom: data.levels.length - 1 + OVERZOOM };
  const centre = [(data.bounds[1] + data.bounds[3]) / 2, (data.bounds[0] + data.bounds[2]) / 2];
  const layers = [0, 1].map((side) => new ResultLayer({ side, tileSize: TILE, ...range }));
  const maps = ["ours", "greedy"].map((id, side) => {
    document.getElementById(id).style.background = data.background;
    const map = L.map(id, { crs: L.CRS.Simple, attributionControl: false, zoomAnimation: false, ...range });
    map.setView(centre, 0).addLayer(layers[side]);
    return map.on("click", (event) => explain(map, side, event.latlng)).on("zoomstart", () => map.closePopup());
  });
  let isFollowing = false;
  maps.forEach((map, side) => map.on("move zoomend", () => {
    if (isFollowing) return;
    isFollowing = true;
    maps[1 - side].setView(map.getCenter(), map.getZoom(), { animate: false });
    isFollowing = false;
    showFigures(map.getZoom());
  }));
  document.getElementById("missing").onchange = () => layers.forEach((layer) => layer.redraw());
  document.getElementById("compare").onchange = () => {
    document.querySelectorAll("section")[1].hidden = !isChecked("compare");
    maps.forEach((map) => map.invalidateSize());
  };
  showFigures(0);
  window.maps = maps;
}

const embedded = data.fonts.filter((font) => font.file).map((font) => {
  const bytes = Uint8Array.from(atob(font.file), (letter) => letter.charCodeAt(0));
  const face = new FontFace(font.family, bytes, { weight: font.bold ? "bold" : "normal", style: font.italic ? "italic" : "normal" });
  document.fonts.add(face);
  return face.load();
});
const images = Object.fromEntries(Object.entries(data.images).map(([name, png]) => [name, Object.assign(new Image(), { src: `data:image/png;base64,${png}` })]));
Promise.all([...embedded, ...Object.values(images).map((image) => image.decode())]).then(start);
