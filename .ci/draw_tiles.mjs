// Reads tiles with PMTiles' own library, validates their style, and has the page of serve draw three levels.
// Usage: draw_tiles.mjs NAME ADDRESS LON LAT, in a folder with NAME.pmtiles, its style and the report NAME.json.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { validateStyleMin } from "@maplibre/maplibre-gl-style-spec";
import { PMTiles } from "pmtiles";
import { close, newPage, problems, shoot } from "./chromium.mjs";

const [name, address, lon, lat] = [process.argv[2], process.argv[3], Number(process.argv[4]), Number(process.argv[5])];
const bytes = new Uint8Array(readFileSync(`${name}.pmtiles`)).buffer;
const archive = new PMTiles({ getKey: () => name, getBytes: async (offset, length) => ({ data: bytes.slice(offset, offset + length) }) });
assert.deepEqual(validateStyleMin(JSON.parse(readFileSync(`${name}.pmtiles.style.json`))), []);
assert.equal((await archive.getMetadata()).vector_layers[0].id, "labels");

const page = await newPage();
const asked = [];
page.on("request", (request) => asked.push(request.url()));
await page.goto(address);
await page.waitForFunction(() => window.map?.loaded());
await page.addStyleTag({ content: ".maplibregl-ctrl { display: none }" });
const views = [];
for (const level of JSON.parse(readFileSync(`${name}.json`)).levels) {
  const side = 2 ** (level.zoom - 1);
  const [x, y] = [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / 2 / Math.PI].map((share) => Math.floor(side * share));
  assert.ok((await archive.getZxy(level.zoom - 1, x, y)).data.byteLength > 100);
  await page.evaluate(async (camera) => {
    map.getLayer("labelpack-leaders") && map.removeLayer("labelpack-leaders");
    await map.jumpTo(camera).once("idle");
  }, { center: [lon, lat], zoom: level.zoom - 1 });
  views.push(await shoot(page, `${name}-${level.zoom}.png`, level, lon, lat));
}
writeFileSync(`${name}.views.json`, JSON.stringify(views));
assert.ok(asked.some((url) => url.endsWith(".ttf")), "the style's fonts were not used");
problems.push(...asked.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url)));
await close();
