// The controls, the building's charts, and the start.

function redraw() {
  if (!data.floors.length) return;
  byId('storey').replaceChildren(...data.floors.map((floor, i) => {
    const failing = floor.members.filter((member) => worstOf(member)?.status === FAIL).length;
    return make('option', { value: i }, floor.name + (failing ? `  (× ${failing})` : ''));
  }).reverse());
  byId('storey').value = state.floor;
  byId('unlit').hidden = state.clause === null;
  byId('unlit').textContent = say(`Yalnız ${state.clause} ✕`, `Only ${state.clause} ✕`);
  const statuses = Object.entries(STATUS_COLOURS).map(([status, colour]) => [data.statuses[status][1], colour]);
  const keys = state.colour === 'ratio' ? [...RATIO_COLOURS.map(([most, colour]) => [`≤ ${most}`, colour]), statuses[0]] : statuses;
  byId('legend').replaceChildren(
    ...[...keys, [say('Bulgu yok', 'No finding'), UNJUDGED]].map(([word, colour]) => make('span', {}, make('i', { style: `background:${colour}` }), word)),
    make('span', {}, say('⊕ Kütle merkezi', '⊕ Mass centre')));
  strokes = null;
  drawPlan();
  drawSolid(performance.now());
}

function goTo(floor) {
  state.floor = Math.max(0, Math.min(data.floors.length - 1, floor));
  const same = data.floors[state.floor].members.find((member) => member.id === state.member?.id);
  if (same) return showMember(same);
  if (state.clause === null) showStorey();
  return redraw();
}

function clear() {
  state.clause = null;
  byId('search').value = '';
  showStorey();
  redraw();
}

function view(solid) {
  byId('plan').hidden = byId('storey').hidden = solid;
  byId('solid').hidden = byId('mode').hidden = !solid;
  byId('as-plan').setAttribute('aria-pressed', !solid);
  byId('as-solid').setAttribute('aria-pressed', solid);
  redraw();
}

function zoom(factor) {
  zoomPlan(factor);
  camera.zoom /= factor;
  redraw();
}

function drawCharts() {
  const pens = { x: { colour: '#0072b2' }, y: { colour: '#d55e00', dash: '6 3' }, other: { colour: '#000', dash: '2 2' } };
  const steps = (key) => ['x', 'y'].map((axis) => ({
    ...pens[axis],
    name: axis.toUpperCase(),
    points: data.floors.flatMap((floor, i) => (key in data.storeys[i][axis] ? floor.levels.map((z) => [data.storeys[i][axis][key], z]) : [])),
  })).filter((series) => series.points.length);
  const level = say('Kot (m)', 'Level (m)');
  const [drifts, shears] = [steps('driftRatio'), steps('shear')];
  const limit = Math.min(...Object.values(data.directions).map((direction) => direction.driftLimit ?? Infinity));
  if (drifts.length && limit < Infinity) {
    drifts.push({ ...pens.other, name: say('Sınır', 'Limit'), points: [[limit, 0], [limit, data.floors.at(-1).levels[1]]] });
  }
  const spectrum = (column, name, pen) => ({ ...pen, name, points: data.spectrum.map((row) => [row[0], row[column]]) });
  byId('charts').append(...[
    data.spectrum.length && chart(say('Tasarım spektrumu', 'Design spectrum'), 'T (s)', 'Sa (g)', [
      spectrum(1, say('Elastik', 'Elastic'), pens.other),
      spectrum(2, say('Azaltılmış, X', 'Reduced, X'), pens.x),
      spectrum(3, say('Azaltılmış, Y', 'Reduced, Y'), pens.y)]),
    drifts.length && chart(say('Göreli kat ötelemeleri', 'Storey drifts'), say('Öteleme oranı', 'Drift ratio'), level, drifts),
    shears.length && chart(say('Kat kesme kuvvetleri', 'Storey shears'), 'V (kN)', level, shears),
  ].filter((figure) => figure));
}

function siftMatrix() {
  const shown = new Set([...byId('filters').querySelectorAll(':checked')].map((box) => box.value));
  const word = plain(byId('sift').value.trim());
  for (const body of byId('matrix').tBodies) {
    const rows = [...body.querySelectorAll('tr[data-clause]')];
    rows.forEach((row) => (row.hidden = !shown.has(row.dataset.status) || !plain(row.textContent).includes(word)));
    body.hidden = rows.every((row) => row.hidden);
  }
}

/** On paper: the storeys with a failure, or else the one on the screen. */
function preparePrint() {
  document.querySelector('details').open = true;
  const failing = data.floors.filter((floor) => floor.members.some((member) => worstOf(member)?.status === FAIL));
  fitPlan();
  byId('printed-plans').replaceChildren(...(failing.length ? failing : [data.floors[state.floor]])
    .map((floor) => make('figure', {}, make('figcaption', {}, floor.name), planOf(floor, viewBox))));
}

function wire() {
  const on = (id, type, action) => byId(id).addEventListener(type, action);
  on('storey', 'change', (event) => goTo(+event.target.value));
  on('colour', 'change', (event) => {
    state.colour = event.target.value;
    redraw();
  });
  on('as-plan', 'click', () => view(false));
  on('as-solid', 'click', () => view(true));
  on('unlit', 'click', clear);
  on('fit', 'click', () => {
    fitPlan();
    camera.zoom = 1;
    redraw();
  });
  addEventListener('resize', () => drawSolid());
  addEventListener('beforeprint', preparePrint);
  addEventListener('keydown', (event) => {
    const typing = event.target.type === 'search' && event.key !== 'Escape';
    // On a Turkish keyboard the brackets need AltGr, which Windows reports as Ctrl with Alt.
    if (typing || event.metaKey || event.ctrlKey !== event.altKey) return;
    const action = {
      '/': () => byId('search').focus(),
      '[': () => goTo(state.floor - 1),
      ']': () => goTo(state.floor + 1),
      '+': () => zoom(0.8),
      '-': () => zoom(1.25),
      Escape: clear,
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  });
  steerPlan();
  steerSolid();
}

load().then(() => {
  byId('desk').hidden = false;
  byId('view').hidden = !data.floors.length;
  byId('search').addEventListener('input', (event) => showSearch(event.target.value));
  byId('filters').addEventListener('input', siftMatrix);
  for (const table of document.querySelectorAll('.clauses')) {
    table.addEventListener('click', (event) => {
      const clause = event.target.closest('tr')?.dataset.clause;
      if (clause) showClause(clause);
    });
  }
  if (data.floors.length) {
    state.floor = data.findings.filter((f) => f.member && f.status === FAIL).sort(worstFirst)[0]?.member.floor ?? 0;
    fitPlan();
    wire();
    drawCharts();
  }
  showStorey();
  redraw();
  document.body.dataset.ready = 'true';
});
