- case: on the limit
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, corner: true}
    - HandMember: {id: S, storey: Z, direction: y, column: true, corner: true}
  given: {S.Md_s Z x: 60, S.Mr_s Z x: 100, S.Md_s Z y: 80, S.Mr_s Z y: 200}
  findings:
    - {status: pass, ratio: 1}

- case: beyond the limit
  facts:
    - HandMember: {id: S, storey: Z, direction: x, column: true, corner: true}
    - HandMember: {id: S, storey: Z, direction: y, column: true, corner: true}
  given: {S.Md_s Z x: 60, S.Mr_s Z x: 100, S.Md_s Z y: 90, S.Mr_s Z y: 200}
  findings:
    - {status: fail}
