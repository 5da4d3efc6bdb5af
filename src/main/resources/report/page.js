
const PAGE_ROWS = 12;
const data = JSON.parse(document.getElementById('data').textContent);
const { summary } = data;
const contigs = data.contigs.map(([name, length]) => ({ name, length }));
const calls = data.calls.map(([id, contigIndex, position, type, length, imprecise, quality, filter, evidence, genotype, reads, pairs, copies, mate, event], order) => ({
  id, contigIndex, position, type, length, imprecise, quality: Number(quality), filter, evidence, genotype, mate, event, order,
  against: d3.sum([reads, pairs], (counts) => counts.split(',')[0]),
  favouring: d3.sum([reads, pairs], (counts) => counts.split(',')[1]),
  copies: Number.parseFloat(copies),
  depths: Object.hasOwn(data.copies.calls, id) ? data.copies.calls[id] : null,
  contig: contigs[contigIndex].name,
  picture: Object.hasOwn(data.pictures, id) ? data.pictures[id] : null,
}));
const passing = calls.filter((call) => call.filter === 'PASS');
const isPictured = (call) => call.picture || call.depths;
const lengthText = (call) => (call.length ? (call.imprecise ? '~' : '') + number(call.length) : call.type === 'BND' ? '' : '?');
const EVENTS = { 'TRA:BALANCED': 'reciprocal translocation', 'DUP:DISPERSED': 'copy from elsewhere', INV: 'inversion' };

const COLUMNS = [
  { title: 'Position', text: (call) => `${call.contig}:${number(call.position)}`, key: (call) => call.order },
  { title: 'Type', text: (call) => call.type },
  { title: 'Length', text: lengthText, key: (call) => call.length },
  { title: 'Joined to', text: (call) => call.mate },
  { title: 'GT', text: (call) => call.genotype },
  { title: 'Copies', hint: 'Mean copies between its ends', text: (call) => (Number.isNaN(call.copies) ? '' : call.copies), key: (call) => call.copies },
  { title: 'QUAL', text: (call) => call.quality },
  { title: 'Filter', text: (call) => call.filter },
  { title: 'For', hint: 'Fragments that favour the call', text: (call) => call.favouring },
  { title: 'Against', hint: 'Fragments that favour the reference', text: (call) => call.against },
  { title: 'Picture', text: (call) => (isPictured(call) ? '●' : '') },
];
const view = { column: COLUMNS[0], descending: false, page: 0, selected: null };
const field = (id) => document.getElementById(id);

/** The search is a contig, an interval on one, or any part of an ID, a filter or the evidence. */
function matcher(query) {
  if (contigs.some((contig) => contig.name === query)) {
    return (call) => call.contig === query;
  }
  const interval = /^(.+):([\d,]+)(?:-([\d,]+))?$/.exec(query);
  if (interval) {
    const [from, to] = [interval[2], interval[3] || interval[2]].map((text) => Number(text.replaceAll(',', '')));
    return (call) => call.contig === interval[1] && call.position >= from && call.position <= to;
  }
  return (call) => `${call.contig} ${call.id} ${call.filter} ${call.evidence} ${call.mate}`.toLowerCase().includes(query.toLowerCase());
}

function showTable() {
  const [type, shortest] = [field('type').value, Number(field('shortest').value)];
  const pictured = field('pictured').checked;
  const key = view.column.key || view.column.text;
  const shown = (field('passing').checked ? passing : calls)
    .filter((call) => (!type || call.type === type) && (call.length >= shortest || !call.length) && (!pictured || isPictured(call)))
    .filter(matcher(field('search').value.trim()))
    .sort((a, b) => (view.descending ? d3.descending : d3.ascending)(key(a), key(b)));
  const first = view.page * PAGE_ROWS;
  d3.selectAll('#calls th').attr('aria-sort', (column) => (column === view.column ? (view.descending ? 'descending' : 'ascending') : null));
  d3.select('#calls tbody').selectAll('tr').data(shown.slice(first, first + PAGE_ROWS)).join('tr')
    .attr('tabindex', 0).classed('selected', (call) => call === view.selected)
    .on('click', (event, call) => select(call))
    .on('keydown', (event, call) => event.key === 'Enter' && select(call))
    .selectAll('td').data((call) => COLUMNS.map((column) => column.text(call))).join('td').text(String);
  field('previous').disabled = first === 0;
  field('next').disabled = first + PAGE_ROWS >= shown.length;
  field('count').textContent = `${number(Math.min(shown.length, first + 1))}–${number(Math.min(shown.length, first + PAGE_ROWS))} of `
    + `${number(shown.length)}. ${number(calls.filter(isPictured).length)} of all ${number(calls.length)} calls have a picture.`;
}

function select(call) {
  view.selected = call;
  const place = `${call.contig}:${number(call.position)}`;
  const what = call.type === 'BND' ? `junction from ${place} to ${call.mate || 'unknown sequence'}`
    : `${call.type} of ${call.length ? `${lengthText(call)} bp` : 'unknown length'} at ${place}`;
  field('evidence-title').textContent = `Evidence: ${what}, ${call.genotype}, ${call.filter}${call.event ? `; part of one ${EVENTS[call.event]}` : ''}`;
  const panel = d3.select('#evidence');
  panel.selectChildren().remove();
  if (call.depths) {
    drawCopyChange(panel.append('div'), call.depths);
  }
  if (call.picture) {
    drawEvidence(panel, call, call.picture, summary.libraries);
  } else if (call.evidence || !call.depths) {
    panel.append('p').text('This report has no picture of this call. To draw one:');
    panel.append('code').text(`cliquesv report DIR -i READS -r FASTA --show ${call.id} -o report.html`);
  }
  panel.append('p').attr('class', 'note').text(`${call.id}. ${call.evidence ? `Significant cliques: ${call.evidence.replaceAll(',', ', ')}` : 'No clique points to it'}.`);
  showTable();
}

function showSummary() {
  document.title = `cliquesv: ${summary.tumour ? `${summary.tumour.sample}, against ` : ''}${summary.sample}`;
  field('title').textContent = document.title;
  field(data.somatic ? 'normal-headline' : 'headline').textContent = `Passing from 20 bp: deletions ${number(summary.calls.deletions)}, insertions ${number(summary.calls.insertions)}. `
    + `From 50 bp: ${kindsText(summary.structural_variants)}. `
    + ('expected_false_calls' in summary
      ? `Expected to be wrong: about ${summary.expected_false_calls} of the former and ${summary.expected_false_structural_variants} of the latter. ` : '')
    + `Searched ${d3.format('.3~s')(summary.bases_searched)}b at about ${Math.round(summary.depth)}x. `
    + `Version ${summary.cliquesv}, evidence: ${summary.settings.evidence}, FDR ${summary.settings.fdr}.`;
  d3.select('#warnings').selectAll('li').data(summary.warnings).join('li').text(String);
  const records = Object.entries(summary.records);
  const total = Math.max(1, d3.sum(records, ([, count]) => count));
  fillTable('#records', ['Class', 'Records', 'Share'],
    records.map(([name, count]) => [name.replaceAll('_', ' '), number(count), d3.format('.2%')(count / total)]));
  fillTable('#stages', ['Family', 'Tested', 'Passed'], [
    ...Object.entries(summary.cliques_tested).map(([family, count]) => [family, number(count), number(summary.cliques_significant[family] || 0)]),
    ['calls', number(calls.length), number(passing.length)],
  ]);
  summary.libraries.forEach((library, i) => drawLibrary(d3.select('#libraries'), library, data.histograms[i]));
  drawSpectrum(d3.select('#spectrum'), passing);
  field('spectrum-note').textContent = `Insertions of unknown length, which are not shown: ${number(passing.filter((call) => call.type === 'INS' && !call.length).length)}.`;
  drawGenome(d3.select('#genome'), passing, contigs);
  const { sex_chromosomes: sex, no_calls_by_depth_because: reason } = summary.copy_number;
  if (data.copies.genome.length) {
    drawCopyGenome(d3.select('#copies'), data.copies.genome);
  }
  field('copies-note').textContent = (sex ? `Sex chromosomes: ${sex}. ` : '') + (reason ? `No call rests on depth alone, since ${reason}.`
    : 'Dots are windows, purple lines are segments, and teal lines their rarer haplotype. A loss leaves no heterozygous site, a gain or a mosaic splits their balance, and a wave of depth leaves it at a half.');
}

showSummary();
d3.select('#calls thead tr').selectAll('th').data(COLUMNS).join('th').text((column) => column.title).attr('title', (column) => column.hint)
  .on('click', (event, column) => {
    Object.assign(view, { descending: view.column === column && !view.descending, column, page: 0 });
    showTable();
  });
d3.selectAll('.controls input, .controls select').on('input', () => {
  view.page = 0;
  showTable();
});
d3.selectAll('#previous, #next').on('click', (event) => {
  view.page += event.target.id === 'next' ? 1 : -1;
  showTable();
});
const opening = calls.find((call) => `#${call.id}` === window.location.hash) || passing.find((call) => call.picture && call.type === 'DEL' && call.length >= 300) || passing[0] || calls[0];
if (opening) {
  select(opening);
} else {
  d3.select('#evidence').append('p').text('There are no calls.');
  showTable();
}
if (data.somatic) {
  showSomatic(data.somatic, summary);
}
