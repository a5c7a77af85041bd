// The whole building in three dimensions, at rest or swinging in a mode.

const camera = { turn: -0.55, tilt: 0.42, zoom: 1, mode: -1 };
const DARKER = { [UNJUDGED]: '#b5b5b5', [STATUS_COLOURS[MISSING]]: '#bfae00', [RATIO_COLOURS[0][1]]: '#b7d0ea' };
let frame = 0;
let strokes = null;

/** How any point of a floor moves: the floor's best rigid motion, and what its nearest pillar adds. */
function motionOf(floor, moves) {
  const [cx, cy] = centreOf(floor.pillars.map((p) => p.middle));
  const [ux, uy] = centreOf(moves);
  let [torque, polar] = [0, 1e-9];
  floor.pillars.forEach(({ middle: [x, y] }, i) => {
    torque += (x - cx) * (moves[i][1] - uy) - (y - cy) * (moves[i][0] - ux);
    polar += (x - cx) ** 2 + (y - cy) ** 2;
  });
  const spin = torque / polar;
  return ([x, y]) => {
    const distances = floor.pillars.map(({ middle }) => (middle[0] - x) ** 2 + (middle[1] - y) ** 2);
    const i = distances.indexOf(Math.min(...distances));
    const [px, py] = floor.pillars[i].middle;
    return [moves[i][0] - spin * (y - py), moves[i][1] + spin * (x - px)];
  };
}

/** Each stroke's corners are x, y, z and the mode's two displacements. */
function strokesOf() {
  const all = [];
  let first = 0;
  let below = () => [0, 0];
  for (const floor of data.floors) {
    const moves = data.shapes[camera.mode]?.slice(first, first + floor.pillars.length);
    const above = moves ? motionOf(floor, moves) : below;
    const [under, head] = [below, (p) => [...p, floor.levels[1], ...above(p)]];
    const foot = (p) => [...p, floor.levels[0], ...under(p)];
    floor.slabs.forEach((slab) => all.push({ corners: slab.rings[0].map(head), fill: '#8888881c' }));
    floor.beams.forEach((beam) => all.push({ corners: beam.line.map(head), ink: colourOf(worstOf(beam)), width: 1.3 }));
    for (const pillar of floor.pillars) {
      const ink = colourOf(worstOf(pillar));
      pillar.legs.forEach(([a, b]) => all.push({ corners: [foot(a), foot(b), head(b), head(a)], ink, fill: `${ink}70`, width: 1 }));
      if (!pillar.legs.length) all.push({ corners: [foot(pillar.place[1]), head(pillar.middle)], ink, width: 2.4 });
    }
    first += floor.pillars.length;
    below = above;
  }
  return all;
}

function drawSolid(time = 0) {
  const canvas = byId('solid');
  cancelAnimationFrame(frame);
  if (canvas.hidden) return;
  strokes ??= strokesOf();
  [canvas.width, canvas.height] = [canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio];
  const pen = canvas.getContext('2d');
  const height = data.floors.at(-1).levels[1];
  const across = Math.hypot(extent[2] - extent[0], extent[3] - extent[1]);
  const [cos, sin, level, steep] = [Math.cos(camera.turn), Math.sin(camera.turn), Math.cos(camera.tilt), Math.sin(camera.tilt)];
  const scale = 0.9 * camera.zoom * Math.min(canvas.width / across, canvas.height / (height * level + across * steep));
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const swing = camera.mode < 0 ? 0 : 0.07 * Math.max(across, height) * (still ? 1 : Math.cos(time / 350));
  const project = ([px, py, z, dx, dy]) => {
    const [x, y] = [px + swing * dx - (extent[0] + extent[2]) / 2, py + swing * dy - (extent[1] + extent[3]) / 2];
    return [canvas.width / 2 + scale * (x * cos - y * sin), canvas.height / 2 - scale * ((x * sin + y * cos) * steep + (z - height / 2) * level)];
  };
  for (const { corners, ink, fill, width } of strokes) {
    pen.beginPath();
    corners.forEach((corner) => pen.lineTo(...project(corner)));
    if (fill) {
      pen.closePath();
      pen.fillStyle = fill;
      pen.fill();
    }
    if (ink) {
      [pen.strokeStyle, pen.lineWidth] = [DARKER[ink] ?? ink, width * devicePixelRatio];
      pen.stroke();
    }
  }
  Object.assign(pen, { strokeStyle: '#000', fillStyle: '#000', lineWidth: 1, font: `${12 * devicePixelRatio}px sans-serif` });
  for (const [name, x, y] of [['X', cos, sin * steep], ['Y', -sin, cos * steep]]) {
    pen.stroke(new Path2D(`M50,${canvas.height - 40}l${28 * x},${-28 * y}`));
    pen.fillText(name, 46 + 38 * x, canvas.height - 36 - 38 * y);
  }
  if (camera.mode >= 0 && !still) frame = requestAnimationFrame(drawSolid);
}

function steerSolid() {
  const turn = (across, down) => {
    camera.turn += across;
    camera.tilt = Math.min(Math.PI / 2, Math.max(0, camera.tilt + down));
    drawSolid(performance.now());
  };
  byId('solid').addEventListener('pointermove', (event) => event.buttons === 1 && turn(event.movementX / 150, event.movementY / 150));
  byId('solid').addEventListener('keydown', (event) => {
    const step = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
    if (step) {
      event.preventDefault();
      turn(...step);
    }
  });
  const percent = (share) => Math.round(100 * share);
  byId('mode').append(make('option', { value: -1 }, say('Şekil değiştirmemiş', 'At rest')),
    ...data.shapes.map((_, i) => {
      const [period, x, y] = data.modes[i];
      return make('option', { value: i }, say(
        `${i + 1}. mod: ${period.toFixed(3)} s, X %${percent(x)}, Y %${percent(y)}`,
        `Mode ${i + 1}: ${period.toFixed(3)} s, X ${percent(x)}%, Y ${percent(y)}%`));
    }));
  byId('mode').addEventListener('change', (event) => {
    camera.mode = +event.target.value;
    redraw();
  });
}
