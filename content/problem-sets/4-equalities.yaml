format: 1
title: Equalities, and more for less
description: The price and region of an equality constraint, its split into two inequalities, and when less is better.
exercises:
  - id: split
    recipe: { topic: equality-constraints, profile: equality }
    parts:
      - { ask: split-equality, of: equality, points: 2 }
      - { ask: equality-price, sameAs: split-equality }
      - { ask: split-basis-inverse, points: 2 }
      - { ask: rhs-region, points: 3 }
  - id: does-it-occur
    recipe: { topic: more-for-less, profile: maybe-paradox, difficulty: 1 }
    parts:
      - { ask: equality-price, of: equality }
      - { ask: paradox-occurs }
  - id: two-orders
    title: Two orders for stone
    text: |
      A stone yard has three saws. In an hour:

      - the old saw (x1 hours) cuts 1 slab and 3 kerbs, and costs {old} dollars;
      - the frame saw (x2 hours) cuts 2 slabs and 1 kerb, and costs {frame} dollars;
      - the wire saw (x3 hours) cuts 4 slabs and 1 kerb, and costs {wire} dollars.

      The yard has no room for stock, so it must cut exactly {slabs} slabs and exactly {kerbs} kerbs.
    model: |
      min {old = 6, 8, 10, 25, 70, 85, 100} x1 + {frame = 14..26 step 4} x2 + {wire = 54..60 step 3} x3
      subject to
      slabs: x1 + 2 x2 + 4 x3 = {slabs = 40..60 step 5}
      kerbs: 3 x1 + x2 + x3 = {kerbs = 45..70 step 5}
    parts:
      - { ask: dual-solution, points: 2 }
      - { ask: paradox-constraints }
  - id: best-right-hand-side
    recipe: { topic: more-for-less, constraints: 3, profile: paradox }
    parts:
      - { ask: best-rhs, of: equality, points: 2 }
      - { ask: best-value, sameAs: best-rhs }
