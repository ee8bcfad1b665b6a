// Counts the towns with a label in one view: in our tiles, and when MapLibre places them itself.
// Usage: against_maplibre.mjs ADDRESS TOWNS.geojson, with the address of labelpack serve.
import { readFileSync } from "node:fs";
import { close, newPage } from "./chromium.mjs";

const page = await newPage();
await page.goto(`${process.argv[2]}#8/46.85/8.2`);
await page.waitForFunction(() => window.map?.loaded());
const counts = await page.evaluate(async (towns) => {
  const count = (layer, key) => new Set(map.queryRenderedFeatures({ layers: [layer] }).map(key)).size;
  const idle = () => (map.triggerRepaint(), map.once("idle"));
  await idle();
  const found = { Labelpack: count("labelpack-labels", (label) => label.properties.label_id) };
  map.addSource("towns", { type: "geojson", data: towns, generateId: true });
  const sides = ["bottom-left", "bottom-right", "top-left", "top-right", "left", "right", "bottom", "top"];
  for (const padding of [2, 1]) {
    const layout = { "text-field": ["get", "name"], "text-font": ["DejaVu Sans"], "text-size": 11, "text-max-width": 20, "text-padding": padding };
    Object.assign(layout, { "text-variable-anchor": sides, "text-radial-offset": 0.3, "symbol-sort-key": ["-", ["get", "population"]] });
    map.addLayer({ id: `own-${padding}`, type: "symbol", source: "towns", filter: [">", ["get", "population"], 0], layout });
    await idle();
    found[`MapLibre, text-padding ${padding}`] = count(`own-${padding}`, (town) => town.id);
    map.removeLayer(`own-${padding}`);
  }
  return found;
}, JSON.parse(readFileSync(process.argv[3])));
console.table(counts);
await close();
