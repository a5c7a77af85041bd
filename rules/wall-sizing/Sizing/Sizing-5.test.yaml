- case: the 200 mm walls of example 2a are too thin
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3, walls: 4, thickness: 200, length: 4800}
  given: {w.H_w x: 24, w.l_drift x: 4.7, w.l_steel x: 4.8, w.l_axis x: 4, w.l_shear x: 3}
  findings:
    - {status: warning, demand: 200, limit: 250}
    - {status: info, ratio: 1}

- case: so are those of example 2b
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3, walls: 4, thickness: 200, length: 3900}
  given: {w.H_w x: 24, w.l_drift x: 4.7, w.l_steel x: 4.8, w.l_axis x: 4, w.l_shear x: 3}
  findings:
    - {status: warning, demand: 200, limit: 250}
    - {status: warning, limit: 3.84}

- case: example 2c sits on the limit
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3, walls: 4, thickness: 250, length: 8700}
  given: {w.H_w x: 45, w.l_drift x: 4.7, w.l_steel x: 4.8, w.l_axis x: 4, w.l_shear x: 3}
  findings:
    - {status: info, limit: 250}

- case: a squat wall
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3, walls: 4, thickness: 200, length: 12000}
  given: {w.H_w x: 24, w.l_drift x: 4.7, w.l_steel x: 4.8, w.l_axis x: 4, w.l_shear x: 3}
  findings:
    - {status: info, limit: 200}

- case: seven thicknesses govern, and the wall is squat
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3.6, walls: 4, thickness: 250, length: 0}
  given: {w.H_w x: 3, w.l_drift x: 1, w.l_steel x: 1, w.l_axis x: 1, w.l_shear x: 1}
  derives: {w.l_need x: 1.75, w.b_need x: 240}

- case: just slender
  facts:
    - WallScheme: {id: w, direction: x, storeyHeight: 3, walls: 4, thickness: 200, length: 4800}
  given: {w.H_w x: 10, w.l_drift x: 4.7, w.l_steel x: 4.8, w.l_axis x: 4, w.l_shear x: 3}
  derives: {w.b_need x: 250}
