/** For a shadow root, or a page whose body has the class `inspector`. */
export const STYLE = `
:host, .inspector {
  --card: light-dark(#fff, #151d26);
  --tint: light-dark(#f0f4f7, #1b2530);
  --line: light-dark(#d5dde4, #2e3c4b);
  --text: light-dark(#16212c, #e4ebf2);
  --quiet: light-dark(#586878, #98a8b8);
  --accent: light-dark(#08737f, #4fd1dc);
  --good: light-dark(#137a4c, #5fd39b);
  --warm: light-dark(#9a5700, #f4b860);
  --bad: light-dark(#c22f3e, #ff8b94);
  --bad-tint: light-dark(#fdeef0, #351b21);
  display: block;
  color: var(--text);
  font: 13px/1.45 var(--sans, system-ui, sans-serif);
  font-variant-numeric: tabular-nums;
}
p, ol { margin: 0; padding: 0; }
code { color: var(--quiet); font: 12px/1.5 var(--mono, ui-monospace, monospace); overflow-wrap: anywhere; }
mark { padding: 1px 8px; border-radius: 9px; background: var(--bad-tint); color: var(--bad); font-weight: 600; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.note { color: var(--quiet); }
.row { margin-top: 10px; padding: 12px 14px; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 10px; margin-bottom: 8px; }
ol { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(175px, 45%), 1fr)); gap: 8px 20px; overflow: clip; list-style: none; }
li {
  position: relative;
  display: flex;
  flex-direction: column;
  padding: 8px 10px;
  border: 1px solid transparent;
  border-radius: 8px;
  background: var(--tint);
}
li + li::before { content: '→' / ''; position: absolute; top: 50%; left: -21px; width: 20px; translate: 0 -50%; color: var(--quiet); text-align: center; }
.name { display: flex; flex-wrap: wrap; column-gap: 6px; overflow-wrap: anywhere; }
.name span { color: var(--quiet); }
.rate { margin-top: 4px; color: var(--quiet); }
.rate b { color: var(--text); font-size: 18px; }
label { color: var(--quiet); }
progress { display: block; width: 100%; height: 6px; margin: 4px 0 2px; border: 0; border-radius: 3px; overflow: hidden; appearance: none; background: var(--line); }
progress::-webkit-progress-bar { background: var(--line); }
progress::-webkit-progress-value { background: var(--bar, var(--accent)); }
progress::-moz-progress-bar { background: var(--bar, var(--accent)); }
.state { margin-top: auto; padding-top: 4px; color: var(--quiet); font-weight: 600; }
.flowing .state { color: var(--good); }
.paused { --bar: var(--warm); }
.paused .state { overflow: hidden; color: var(--warm); text-overflow: ellipsis; white-space: nowrap; }
.bottleneck { --bar: var(--bad); border-color: var(--bad); background: var(--bad-tint); }
.bottleneck .state { color: var(--bad); }
details { margin-top: 6px; }
summary { width: fit-content; color: var(--quiet); cursor: pointer; overflow-wrap: anywhere; }
summary mark { margin-left: 8px; }
details > .row { margin: 6px 0 8px 14px; }
`;
