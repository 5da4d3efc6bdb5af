'use strict';

const COLOUR = { DEL: 'var(--deletion)', INS: 'var(--insertion)', DUP: 'var(--insertion)', INV: '#2f9e44', BND: '#2f9e44', plain: 'var(--plain)', mark: 'var(--mark)' };
const MARGIN = { top: 18, right: 18, bottom: 22, left: 52 };
const number = d3.format(',');
const kindsText = (counts) => Object.entries(counts).filter(([, count]) => count).map(([kind, count]) => `${kind.replace('_', ' ')} ${number(count)}`).join(', ') || 'none';

function fillTable(id, heading, rows) {
  const table = d3.select(id);
  table.append('tr').selectAll('th').data(heading).join('th').text(String);
  table.selectAll(null).data(rows).enter().append('tr').selectAll('td').data((row) => row).join('td').text(String);
}

/** An empty chart with its scales fitted and its y axis drawn. */
function chart(parent, { width = 700, height = 190, x, y, label, yTicks = 4 }) {
  const svg = parent.append('svg').attr('viewBox', [0, 0, width, height]).attr('role', 'img').attr('aria-label', label);
  x.range([MARGIN.left, width - MARGIN.right]);
  y.range([height - MARGIN.bottom, MARGIN.top]);
  svg.append('text').attr('x', MARGIN.left).attr('y', 11).text(label);
  const ticks = yTicks ? y.ticks(yTicks).filter(Number.isInteger) : [];
  svg.append('g').attr('transform', `translate(${MARGIN.left},0)`)
    .call(d3.axisLeft(y).tickValues(ticks).tickFormat((tick) => number(Math.abs(tick))).tickSizeOuter(0));
  const axis = (generator) => svg.append('g').attr('transform', `translate(0,${height - MARGIN.bottom})`).call(generator.tickSizeOuter(0));
  return { svg, axis };
}

/** Bars of insertions above the axis and of deletions below it, in bins of any scale. */
function mirroredBars(parent, calls, x, edges, value, label) {
  const bin = d3.bin().domain(x.domain()).thresholds(edges).value(value);
  const bars = ['INS', 'DEL'].flatMap((type) => bin(calls.filter((call) => call.type.replace('DUP', 'INS') === type))
    .map((group) => ({ type, from: group.x0, to: group.x1, count: (type === 'INS' ? 1 : -1) * group.length })));
  const highest = Math.max(1, d3.max(bars, (bar) => Math.abs(bar.count)));
  const y = d3.scaleLinear([-highest, highest], []).nice();
  const frame = chart(parent, { x, y, label });
  frame.svg.append('g').selectAll('rect').data(bars.filter((bar) => bar.count)).join('rect')
    .attr('x', (bar) => x(bar.from)).attr('width', (bar) => Math.max(1, x(bar.to) - x(bar.from) - 0.5))
    .attr('y', (bar) => y(Math.max(0, bar.count))).attr('height', (bar) => Math.abs(y(bar.count) - y(0)))
    .attr('fill', (bar) => COLOUR[bar.type])
    .append('title').text((bar) => `${Math.abs(bar.count)} ${bar.type}`);
  return { ...frame, y };
}

function drawSpectrum(parent, calls) {
  const x = d3.scaleLog([20, Math.max(1000, d3.max(calls, (call) => call.length) || 0) * 1.1], []);
  const edges = d3.range(1, 200).map((step) => 20 * 1.1 ** step).filter((edge) => edge < x.domain()[1]);
  const sized = calls.filter((call) => call.length > 0 && call.type !== 'INV');
  const { axis } = mirroredBars(parent, sized, x, edges, (call) => call.length, 'Insertions and duplications (up) and deletions (down), by length in bp');
  axis(d3.axisBottom(x).tickValues([20, 50, 100, 300, 1000, 3000, 10000, 100000, 1e6, 1e7].filter((tick) => tick <= x.domain()[1])).tickFormat(number));
}

function drawGenome(parent, calls, contigs) {
  const starts = [0, ...d3.cumsum(contigs, (contig) => contig.length)];
  const total = Math.max(1, starts.at(-1));
  const x = d3.scaleLinear([0, total], []);
  const edges = d3.range(1, 160).map((step) => step * total / 160);
  const { svg, axis, y } = mirroredBars(parent, calls, x, edges, (call) => starts[call.contigIndex] + call.position,
    `Calls in each ${d3.format('.2~s')(total / 160)}b`);
  if (contigs.length === 1) {
    axis(d3.axisBottom(x).ticks(8).tickFormat((tick) => (tick ? `${d3.format('~s')(tick)}b` : contigs[0].name)));
    return;
  }
  const wide = d3.range(contigs.length).filter((i) => contigs[i].length > total / 100);
  svg.insert('g', 'g').selectAll('rect').data(wide.filter((i) => i % 2)).join('rect').attr('fill', '#eef1f4')
    .attr('x', (i) => x(starts[i])).attr('width', (i) => x(starts[i + 1]) - x(starts[i]))
    .attr('y', y.range()[1]).attr('height', y.range()[0] - y.range()[1]);
  const named = wide.filter((i) => x(starts[i + 1]) - x(starts[i]) > 6 * contigs[i].name.length);
  axis(d3.axisBottom(x).tickValues(named.map((i) => (starts[i] + starts[i + 1]) / 2)).tickFormat((tick, at) => contigs[named[at]].name));
}

function drawLibrary(parent, library, histogram) {
  const x = d3.scaleLinear([histogram.first, histogram.first + histogram.counted.length], []);
  const y = d3.scaleLinear([0, d3.max([...histogram.counted, ...histogram.model])], []);
  const label = `${library.name}: ${Math.round(library.mean)} ± ${Math.round(library.sd)} bp, reads of ${library.read_length} bp`;
  const { svg, axis } = chart(parent, { width: 450, height: 200, x, y, label, yTicks: 0 });
  const at = (share, i) => x(histogram.first + i);
  svg.append('path').attr('fill', COLOUR.plain).attr('d', d3.area(at, y(0), y).curve(d3.curveStep)(histogram.counted));
  svg.append('path').attr('fill', 'none').attr('stroke', COLOUR.mark).attr('stroke-width', 1.5).attr('d', d3.line(at, y)(histogram.model));
  axis(d3.axisBottom(x).ticks(6));
  parent.append('p').attr('class', 'note')
    .text(library.pairs ? `Grey: ${number(library.pairs)} sampled pairs. Line: the model.` : 'These lengths were given, not counted.');
}
