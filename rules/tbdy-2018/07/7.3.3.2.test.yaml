- case: a small step
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 40, bentLeg: 12}
    - ColumnSplice: {id: S1, storey: Z, continues: true, offset: 50, jointDepth: 600, barDiameter: 16, fck: 60, fyk: 420}
  findings:
    - {status: pass, rule: bars that go on}

- case: a step on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 40, bentLeg: 12}
    - ColumnSplice: {id: S1, storey: Z, continues: true, offset: 100, jointDepth: 600, barDiameter: 16, fck: 60, fyk: 420}
  findings:
    - {status: pass, rule: bars that go on}

- case: a large step, anchored on the limit
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 40, bentLeg: 12}
    - ColumnSplice: {id: S1, storey: Z, continues: true, offset: 101, jointDepth: 600, barDiameter: 16, fck: 60, fyk: 420}
  findings:
    - {status: pass, ratio: 1}
    - {status: pass, ratio: 1}

- case: the top storey, well anchored
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 60, bentLeg: 20}
    - ColumnSplice: {id: S1, storey: Z, continues: false, offset: 50, jointDepth: 600, barDiameter: 16, fck: 25, fyk: 420}
  findings:
    - {status: pass, limit: 901.57}

- case: the top storey, too short
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 40, bentLeg: 10}
    - ColumnSplice: {id: S1, storey: Z, continues: false, offset: 50, jointDepth: 600, barDiameter: 16, fck: 25, fyk: 420}
  findings:
    - {status: fail}
    - {status: fail}

- case: a step of a sixth of the depth
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 40, bentLeg: 12}
    - ColumnSplice: {id: S1, storey: Z, continues: true, offset: 100, jointDepth: 600, barDiameter: 16, fck: 60, fyk: 420}
  findings:
    - {status: pass, rule: bars that go on}

- case: a step of a sixth needs no anchorage
  uses: [TS500-3.3, TS500-6.2.5, TS500-9.1.2]
  facts:
    - Notes: {columnAnchorage: 10, bentLeg: 12}
    - ColumnSplice: {id: S1, storey: Z, continues: true, offset: 100, jointDepth: 600, barDiameter: 16, fck: 60, fyk: 420}
  findings:
    - {status: pass, rule: bars that go on}
