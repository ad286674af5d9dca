import { overlap } from "./camera.js";
import { INK } from "./scene.js";

/** @import { Camera } from "./camera.js" */
/** @import { Network } from "./network.js" */
/** @import { Marker, Scene } from "./scene.js" */

const LINKS_A_FRAME = 3000;
const MOST_NAMED_NODES = 60;
const FONT = "600 11px system-ui, sans-serif";
const BOLT = new Path2D("M.2-.8-.5.15H-.05L-.2.8.5-.15H.05Z");

/**
 * How wide a link is drawn, and how far from the road's centre line.
 * @param {Network} network @param {Camera} camera @param {number} weight from 0 to 1
 */
export function strokeOf(network, camera, weight) {
  const widest = Math.min(13, Math.max(3.5, 1.2 * Math.sqrt(network.grain * camera.scale)));
  const width = Math.max(widest > 6 ? 1 : 0.75, Math.round(4 * weight * widest) / 4);
  return { width, offset: width / 2 + widest / 16 };
}

/** @param {CanvasRenderingContext2D} pen @param {number[]} pixels */
function follow(pen, pixels) {
  pen.moveTo(pixels[0], pixels[1]);
  for (let at = 2; at < pixels.length; at += 2) pen.lineTo(pixels[at], pixels[at + 1]);
}

/** @param {CanvasRenderingContext2D} pen @param {number} x @param {number} y @param {number} radius @param {string} fill @param {string} edge */
function disc(pen, x, y, radius, fill, edge) {
  Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.25 });
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {Marker} marker @param {number} x @param {number} y */
function paintMarker(pen, { kind, radius, label }, x, y) {
  if (kind === "stranded") disc(pen, x, y, radius, `${INK.stranded}40`, INK.stranded);
  if (kind === "end") disc(pen, x, y, radius, INK.text, INK.ground);
  if (kind === "empty") {
    disc(pen, x, y, radius, INK.stranded, INK.ground);
    pen.lineWidth = 2;
    pen.stroke(new Path2D(`M${x - 3} ${y - 3}l6 6m0-6l-6 6`));
  }
  if (kind === "station") {
    pen.save();
    pen.transform(radius, 0, 0, radius, x, y);
    Object.assign(pen, { fillStyle: INK.station, strokeStyle: INK.ground, lineWidth: 1.5 / radius });
    pen.beginPath();
    pen.roundRect(-1, -1, 2, 2, 0.4);
    pen.fill();
    pen.stroke();
    pen.fillStyle = INK.ground;
    pen.fill(BOLT);
    pen.restore();
  }
  if (label) {
    Object.assign(pen, { fillStyle: INK.text, strokeStyle: INK.ground, lineWidth: 4 });
    const lift = kind === "empty" ? -radius - 10 : radius + 9;
    pen.strokeText(label, x, y - lift);
    pen.fillText(label, x, y - lift);
  }
}

/**
 * Paints a scene, pausing after every few thousand links so that a large network never holds up a frame.
 * @param {CanvasRenderingContext2D} pen
 * @param {Network} network
 * @param {Scene} scene
 * @param {Camera} camera
 * @param {import("./network.js").Box} visible
 */
export function* paint(pen, network, { layer, traces = [], markers = [] }, camera, visible) {
  Object.assign(pen, { lineJoin: "round", font: FONT, textAlign: "center", textBaseline: "middle" });
  let painted = 0;
  for (const link of layer.order) {
    if (!overlap(network.boxes[link], visible)) continue;
    const { width, offset } = strokeOf(network, camera, layer.weight[link]);
    pen.lineWidth = width;
    pen.lineCap = width > 2 ? "round" : "butt";
    pen.strokeStyle = layer.bands[layer.band[link]].colour;
    pen.beginPath();
    follow(pen, camera.beside(network.lines[link], offset));
    pen.stroke();
    if (++painted % LINKS_A_FRAME === 0) yield;
  }
  for (const { lines, colour, width } of traces) {
    pen.beginPath();
    for (const line of lines) follow(pen, camera.beside(line, 0));
    Object.assign(pen, { lineCap: "round", strokeStyle: INK.ground, lineWidth: width + 2.5 }).stroke();
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke();
  }
  if (network.points.length <= MOST_NAMED_NODES) {
    network.points.forEach((point, node) => {
      const [x, y] = camera.pixel(point);
      disc(pen, x, y, 12, INK.ground, "#5d7192");
      pen.fillStyle = INK.text;
      pen.fillText(network.nodeIds[node], x, y + 0.5, 20);
    });
  }
  for (const marker of markers) paintMarker(pen, marker, ...camera.pixel(marker.point));
}
