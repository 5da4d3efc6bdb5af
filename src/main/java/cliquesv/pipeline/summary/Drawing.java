package cliquesv.pipeline.summary;

import cliquesv.evidence.PairGeometry;
import cliquesv.format.json.Json;
import cliquesv.format.sites.VcfSites;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Breakend;
import cliquesv.genome.Reference;
import cliquesv.locus.LocusReader;
import cliquesv.pipeline.common.Inputs;
import cliquesv.reads.Dispatcher;
import cliquesv.report.Picture;
import cliquesv.report.Realignment;
import cliquesv.variant.Site;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the evidence for some calls. Without a reference, the reads are shown only as they were aligned. */
record Drawing(Inputs inputs, PairGeometry geometry, Path vcf) {
    /** The picture of each call, by its ID. */
    ObjectNode draw(List<VcfLine> calls) {
        Reference reference = inputs.reference();
        VcfSites parser = new VcfSites(vcf, reference);
        // Every read that is drawn must have been weighed.
        LocusReader reader = new LocusReader(inputs.source(), reference, geometry.libraries(), true);
        List<List<Site>> sites =
                calls.stream().map(line -> parser.sites(line, 0, 1)).toList();
        Map<Site, Realignment> realigned = inputs.hasReference()
                ? Realignment.of(sites.stream().flatMap(List::stream).toList(), reader)
                : Map.of();
        Dispatcher dispatcher = new Dispatcher();
        Map<String, Picture> pictures = new LinkedHashMap<>();
        for (int i = 0; i < calls.size(); i++) {
            VcfLine line = calls.get(i);
            List<Breakend> ends = sites.get(i).isEmpty()
                    ? List.of(new Breakend(parser.contig(line), line.position(), true))
                    : sites.get(i).get(0).allele().ends();
            Realignment realignment = sites.get(i).stream()
                    .map(site -> realigned.getOrDefault(site, Realignment.NONE))
                    .reduce(Realignment.NONE, Realignment::plus);
            pictures.put(line.id(), new Picture(line, ends, realignment, reference, geometry, dispatcher));
        }
        dispatcher.scan(inputs.source());
        ObjectNode json = Json.object();
        pictures.forEach((id, picture) -> json.set(id, picture.json()));
        return json;
    }
}
