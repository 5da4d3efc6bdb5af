
const data = JSON.parse(document.getElementById('data').textContent);
const { samples, kinds } = data;
const SMALL = { width: 450, height: 220 };
const percent = d3.format('.0%');
const outliers = samples.filter((sample) => sample.Outlier);
const callsOf = (sample) => d3.sum(kinds, ([kind]) => sample[kind]);
const view = { column: 'Outlier', descending: true };

function drawShares(id, counts, label) {
  const x = d3.scaleLinear([0, 1], []);
  const y = d3.scaleLinear([0, Math.max(1, d3.max(counts))], []).nice();
  const { svg, axis } = chart(d3.select(id), { ...SMALL, x, y, label });
  svg.append('g').selectAll('rect').data(counts).join('rect').attr('fill', COLOUR.INS)
    .attr('x', (count, i) => x(i / counts.length)).attr('width', x(1 / counts.length) - x(0) - 0.5)
    .attr('y', y).attr('height', (count) => y(0) - y(count))
    .append('title').text((count) => `${number(count)} sites`);
  axis(d3.axisBottom(x).ticks(5).tickFormat(percent));
}

function drawEquilibrium() {
  const bins = data.frequencies.length;
  const x = d3.scaleLinear([0, 1], []);
  const y = d3.scaleLinear([0, 100], []);
  const { svg, axis } = chart(d3.select('#equilibrium'), { ...SMALL, x, y, label: 'Heterozygous samples in %, by allele frequency' });
  const radius = d3.scaleSqrt([0, d3.max(data.heterozygosity, (cell) => cell[2])], [1, 6]);
  svg.append('g').selectAll('circle').data(data.heterozygosity).join('circle').attr('fill', COLOUR.INS).attr('opacity', 0.6)
    .attr('cx', (cell) => x((cell[0] + 0.5) / bins)).attr('cy', (cell) => y(100 * (cell[1] + 0.5) / bins)).attr('r', (cell) => radius(cell[2]))
    .append('title').text((cell) => `${number(cell[2])} sites`);
  svg.append('path').attr('fill', 'none').attr('stroke', COLOUR.mark).attr('d', d3.line(x, (p) => y(200 * p * (1 - p)))(d3.ticks(0, 1, 50)));
  axis(d3.axisBottom(x).ticks(5).tickFormat(percent));
}

function drawDepths() {
  const known = samples.filter((sample) => sample.Depth);
  const x = d3.scaleLinear([0, 1.1 * (d3.max(known, (sample) => sample.Depth) ?? 1)], []).nice();
  const y = d3.scaleLinear([0, 1.1 * Math.max(1, d3.max(samples, callsOf))], []).nice();
  const { svg, axis } = chart(d3.select('#depths'), { x, y, label: 'Calls of each sample, by its depth' });
  svg.append('g').selectAll('circle').data(known).join('circle').attr('r', 3.5).attr('opacity', 0.7)
    .attr('fill', (sample) => (sample.Outlier ? COLOUR.DEL : COLOUR.INS))
    .attr('cx', (sample) => x(sample.Depth)).attr('cy', (sample) => y(callsOf(sample)))
    .append('title').text((sample) => sample.Sample);
  axis(d3.axisBottom(x).ticks(8).tickFormat((tick) => `${tick}x`));
}

function showSamples() {
  const columns = Object.keys(d3.greatest(samples, (sample) => Object.keys(sample).length));
  const wanted = document.getElementById('search').value.toLowerCase();
  const order = view.descending ? d3.descending : d3.ascending;
  const rows = d3.sort(samples.filter((sample) => [sample.Sample, sample.Sex, sample.Outlier].join(' ').toLowerCase().includes(wanted)),
    (one, other) => order(one[view.column], other[view.column]));
  const table = d3.select('#calls').html('');
  fillTable('#calls', columns, rows.map((sample) => columns.map((column) => sample[column] ?? '')));
  table.selectAll('th').attr('aria-sort', (column) => (column !== view.column ? null : view.descending ? 'descending' : 'ascending'))
    .on('click', (event, column) => {
      Object.assign(view, { column, descending: column !== view.column || !view.descending });
      showSamples();
    });
}

const sexes = d3.rollups(samples.filter((sample) => sample.Sex), (some) => some.length, (sample) => sample.Sex).sort();
d3.select('#title').text(`cliquesv: a cohort of ${number(samples.length)}`);
d3.select('#headline').text(`${number(d3.sum(kinds, (kind) => kind[1]))} sites pass, and ${number(data.filtered)} do not. `
  + `The median sample has ${number(d3.median(samples, callsOf))} calls, and ${d3.median(samples, (sample) => sample['Missing %']).toFixed(1)} % of its genotypes missing. `
  + (sexes.length ? `By their reads: ${sexes.map(([sex, count]) => `${number(count)} ${sex}`).join(', ')}.` : ''));
d3.select('#warnings').selectAll('li').data(outliers.length ? [outliers] : []).join('li')
  .text(`${outliers.length === 1 ? 'One sample stands' : `${number(outliers.length)} samples stand`} out: `
    + `${outliers.slice(0, 5).map((sample) => `${sample.Sample} (${sample.Outlier})`).join('; ')}${outliers.length > 5 ? '; the table has the others' : ''}.`);
drawShares('#frequencies', data.frequencies, 'Passing sites');
drawShares('#rates', data.rates, 'Passing sites');
drawEquilibrium();
drawDepths();
fillTable('#kinds', ['Kind', 'Sites', `With HWE under ${data.departure}`], kinds.map(([kind, ...counts]) => [kind, ...counts.map(number)]));
d3.select('#search').on('input', showSamples);
showSamples();
