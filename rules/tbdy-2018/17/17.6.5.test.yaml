- case: its strength governs
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, clearHeight: 2.8}
    - ColumnSide: {id: S, storey: Z, direction: x, width: 400, area: 160000, effectiveDepth: 350, fck: 36, fyk: 460, legs: 2, hoopDiameter: 10, midSpacing: 200}
  given: {S.Mr_most Z x: 200, S.Vkol Z x: 150}
  findings:
    - {status: pass, demand: 200, limit: 211.88}

- case: the analysis governs
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, clearHeight: 2.8}
    - ColumnSide: {id: S, storey: Z, direction: x, width: 400, area: 160000, effectiveDepth: 350, fck: 36, fyk: 460, legs: 2, hoopDiameter: 10, midSpacing: 200}
  given: {S.Mr_most Z x: 400, S.Vkol Z x: 150}
  findings:
    - {status: fail, demand: 300}

- case: with dead load
  uses: [TS500-3.3, TS500-6.2.5, TS500-8.1.3, TS500-8.1.4]
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, clearHeight: 2.8, dead: 800}
    - ColumnSide: {id: S, storey: Z, direction: x, width: 400, area: 160000, effectiveDepth: 350, fck: 36, fyk: 460, legs: 2, hoopDiameter: 10, midSpacing: 200}
  given: {S.Mr_most Z x: 200, S.Vkol Z x: 150}
  findings:
    - {status: pass, limit: 243.98}
