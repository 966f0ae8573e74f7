"""The report's look, for screen and paper."""

CSS = """
body { font: 15px/1.5 system-ui, "Segoe UI", Arial, sans-serif; color: #1d2429; background: #fff;
       max-width: 860px; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.8em; margin-bottom: .2em; }
h2 { font-size: 1.2em; margin: 1.8em 0 .6em; border-bottom: 1px solid #d5dadd; break-after: avoid; }
figure { margin: .6em 0; break-inside: avoid; }
figure > svg { display: block; width: 100%; }
figcaption, .note { color: #4d5860; font-size: .88em; }
.pair { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 0 20px; }
.box { background: #eef4f8; border-left: 4px solid #2a6496; padding: .7em 1em; }
.box p { margin: .3em 0 0; }
.warning { background: #fdf4e0; border-color: #c77c00; }
.figures, .key { display: flex; flex-wrap: wrap; list-style: none; padding: 0; }
.figures { gap: .5em 3em; color: #4d5860; }
.figures strong { display: block; font-size: 1.6em; line-height: 1.2; color: #1d2429; }
.key { gap: .1em 1.4em; margin: .5em 0; font-size: .88em; }
.key svg { width: 40px; height: 14px; margin-right: .4em; vertical-align: middle; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: .88em; }
th, td { text-align: left; padding: .25em .5em; border-bottom: 1px solid #e3e7e9; }
th { vertical-align: bottom; line-height: 1.25; border-color: #8a949b; }
td { overflow-wrap: anywhere; }
td svg { width: 130px; height: 16px; vertical-align: middle; }
.barriers td:nth-child(n+4), .barriers th:nth-child(9), .counts td + td { white-space: nowrap; }
.barriers td, .leads td { overflow-wrap: normal; }
.leads td:nth-child(3) { white-space: nowrap; }
.barriers tr > :nth-child(n+4), .counts tr > :nth-child(2) { text-align: right; }
text { font-size: 12px; fill: #39434a; }
.rule { stroke: #e3e7e9; }
.tick { stroke: #8a949b; }
.bar { fill: #2a6496; }
.interval { stroke: #2a6496; stroke-width: 2; }
.tracked { stroke: #2a6496; stroke-width: 8; }
.ground { fill: #fafaf7; stroke: #8a949b; }
.scale { fill: none; stroke: #1d2429; stroke-width: 1.5; }
.halo, .number { paint-order: stroke; stroke: #fff; stroke-width: 3.5; stroke-linejoin: round; }
.number { font-size: 13px; font-weight: bold; fill: #000; text-anchor: middle; }
.barrier { fill: none; stroke-linecap: round; stroke-linejoin: round; }
.lead { fill: none; stroke: #00aaaa; stroke-width: 9; opacity: .35; stroke-linecap: round;
        stroke-linejoin: round; }
.casing { stroke: #1a1a1a; stroke-width: 4.4; }
.core { stroke-width: 2.8; }
.grade0 { stroke: #e8301c; }
.grade1 { stroke: #ff8a1f; stroke-dasharray: 13 7; }
.grade2 { stroke: #ffd22e; stroke-dasharray: 7 7; }
.grade3 { stroke: #fffbc9; stroke-dasharray: 2 6; }
.grade4 { stroke: #ffaaa0; }
.grade5 { stroke: #c9a0ff; }
.grade4 .casing, .grade5 .casing { stroke-width: 2.6; }
.grade4 .core, .grade5 .core { stroke-width: 1.5; }
"""
