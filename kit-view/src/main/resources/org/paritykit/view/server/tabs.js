// The tabs in the middle. Only the open one is kept up to date.

const tabs = {open: 'graph', show: {graph: showGraph, chart: showChart, source: showSource, formula: () => {}}};

function openTab(name) {
  if (byId(`tab-${name}`).hidden) {
    return;
  }
  tabs.open = name;
  for (const each of Object.keys(tabs.show)) {
    Object.assign(byId(`tab-${each}`), {ariaSelected: each === name, tabIndex: each === name ? 0 : -1});
    byId(`view-${each}`).hidden = each !== name;
  }
  byId('save-svg').hidden = name !== 'graph' && name !== 'chart';
  tabs.show[name]();
  showChecks(checks.all);
}

Object.keys(tabs.show).forEach(name => byId(`tab-${name}`).addEventListener('click', event => {
  openTab(name);
  // After a click, the arrow keys are to walk, and not to change the tab.
  if (event.detail > 0) {
    byId('steps').focus();
  }
}));

byId('tabs').addEventListener('keydown', event => {
  const distance = event.shiftKey ? 0 : {ArrowLeft: -1, ArrowRight: 1}[event.key];
  if (distance) {
    const names = Object.keys(tabs.show).filter(name => !byId(`tab-${name}`).hidden);
    openTab(names.at((names.indexOf(tabs.open) + distance) % names.length));
    byId(`tab-${tabs.open}`).focus();
    event.stopPropagation();
  }
});
