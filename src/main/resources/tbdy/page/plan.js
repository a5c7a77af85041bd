// A storey's plan, to scale.

let extent;
let viewBox;

function fitPlan() {
  extent ??= boundsOf(data.floors.flatMap((floor) => floor.members.flatMap((member) => member.rings[0])));
  const margin = 0.07 * Math.max(extent[2] - extent[0], extent[3] - extent[1]);
  viewBox = [extent[0] - margin, -extent[3] - margin, extent[2] - extent[0] + 2 * margin, extent[3] - extent[1] + 2 * margin];
}

function axesOf(size) {
  const [left, bottom, right, top] = extent;
  const lines = [
    ...data.axesX.filter(([, x]) => x >= left && x <= right).map(([name, x]) => [name, [x, top + 1.5 * size], [x, bottom], [x, top + 2.3 * size]]),
    ...data.axesY.filter(([, y]) => y >= bottom && y <= top).map(([name, y]) => [name, [left - 1.5 * size, y], [right, y], [left - 2.4 * size, y]]),
  ];
  const taken = [];
  return make('g', { 'pointer-events': 'none' }, lines.map(([name, from, to, [x, y]]) => [
    make('path', { d: pathOf([[from, to]], ''), stroke: '#aaa', 'stroke-width': 0.6, 'stroke-dasharray': '8 3 2 3' }),
    claim(taken, x, y, name, size) && make('text', { x, y: -y, fill: '#555' }, name)]));
}

/** Takes the room for a label, unless another has it. */
function claim(taken, x, y, text, size) {
  const width = 0.6 * size * text.length;
  const free = taken.every(([u, v, w]) => Math.abs(u - x) > (w + width) / 2 || Math.abs(v - y) > size);
  if (free) taken.push([x, y, width]);
  return free;
}

/** Failures are named first, and with a cross, so that colour is never the only sign. */
function labelsOf(floor, worst, size) {
  const taken = [];
  const fails = (member) => worst.get(member)?.status === FAIL;
  const named = [...floor.members.filter(fails), ...floor.pillars.filter((p) => !fails(p))];
  return named.map((member) => {
    const text = (fails(member) ? '×' : '') + member.id;
    const [x, y] = member.middle;
    const aside = member.kind === 'column' ? 0.3 * size * text.length + 0.2 : 0;
    const spot = [[x + aside, y + size], [x - aside, y - size]].find(([u, v]) => claim(taken, u, v, text, size));
    const style = fails(member) ? { fill: '#9c3d00', 'font-weight': 700 } : { fill: '#444' };
    return spot && make('text', { x: spot[0], y: -spot[1], ...style }, text);
  });
}

function shapeOf(member, worst) {
  const status = worst ? data.statuses[worst.status] : ['', ''];
  const words = `${member.id} ${status[1]} ${worst?.clause ?? ''} ${worst?.ratio?.toFixed(2) ?? ''}`.trim();
  const faint = member.kind === 'slab';
  return make('path', {
    class: `member ${member.kind}${member === state.member ? ' chosen' : ''}`,
    d: pathOf(member.rings),
    fill: faint && worst?.status !== FAIL && !(worst && state.clause) ? '#d0d0d0' : colourOf(worst),
    'fill-opacity': faint ? 0.25 : 1,
    'data-id': member.id,
    'data-status': status[0],
    tabindex: worst?.status === FAIL ? 0 : -1,
    role: 'button',
    'aria-label': words,
    onclick: () => dragged < 4 && showMember(member),
    onkeydown: (event) => event.key === 'Enter' && showMember(member),
  }, make('title', {}, words));
}

function planOf(floor, box) {
  const size = Math.max(box[2], 1.25 * box[3]) / 70;
  const worst = new Map(floor.members.map((member) => [member, worstOf(member)]));
  const shapes = (members) => members.map((member) => shapeOf(member, worst.get(member)));
  const [mx, my] = floor.mass;
  const metres = 10 ** Math.floor(Math.log10(box[2] / 3));
  const [left, foot] = [box[0] + size, box[1] + box[3] - size];
  // Browsers will not set text smaller than a few units, so it is drawn large and scaled down.
  const texts = (...nodes) => {
    const group = make('g', { transform: `scale(${size / 12})`, 'font-size': 12 }, ...nodes);
    for (const text of group.querySelectorAll('text')) {
      for (const key of ['x', 'y']) text.setAttribute(key, (text.getAttribute(key) * 12) / size);
    }
    return group;
  };
  const axes = axesOf(size);
  const names = [...axes.querySelectorAll('text')];
  return make('svg', { class: 'plan', viewBox: box.join(' ') },
    shapes(floor.slabs), axes,
    shapes(floor.beams),
    make('path', { d: pathOf(floor.infills, ''), stroke: '#7a5230', 'stroke-dasharray': '3 3', 'pointer-events': 'none' }),
    shapes(floor.pillars),
    make('g', { fill: 'none', stroke: '#000', 'stroke-width': 1.4, 'pointer-events': 'none' },
      make('circle', { cx: mx, cy: -my, r: size / 2 }),
      make('path', { d: `M${mx - size},${-my}h${2 * size}M${mx},${-my - size}v${2 * size}M${left},${foot}h${metres}` })),
    texts(names, labelsOf(floor, worst, size), make('text', { x: left + metres + 2 * size, y: foot }, `${metres} m`)));
}

let dragged = 0;

function drawPlan() {
  const focused = byId('plan').contains(document.activeElement) && document.activeElement.dataset.id;
  byId('plan').replaceChildren(planOf(data.floors[state.floor], viewBox));
  [...byId('plan').querySelectorAll('.member')].find((shape) => shape.dataset.id === focused)?.focus();
}

function steerPlan() {
  const plan = byId('plan');
  let redraw;
  plan.addEventListener('pointerdown', () => (dragged = 0));
  plan.addEventListener('pointermove', (event) => {
    if (event.buttons !== 1) return;
    dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
    const unit = plan.firstChild.getScreenCTM().a;
    viewBox[0] -= event.movementX / unit;
    viewBox[1] -= event.movementY / unit;
    plan.firstChild.setAttribute('viewBox', viewBox.join(' '));
  });
  plan.addEventListener('wheel', (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(plan.firstChild.getScreenCTM().inverse());
    zoomPlan(event.deltaY > 0 ? 1.2 : 1 / 1.2, x, y);
    plan.firstChild.setAttribute('viewBox', viewBox.join(' '));
    clearTimeout(redraw);
    redraw = setTimeout(drawPlan, 120);
  }, { passive: false });
}

function zoomPlan(factor, x = viewBox[0] + viewBox[2] / 2, y = viewBox[1] + viewBox[3] / 2) {
  viewBox = [x + (viewBox[0] - x) * factor, y + (viewBox[1] - y) * factor, viewBox[2] * factor, viewBox[3] * factor];
}
