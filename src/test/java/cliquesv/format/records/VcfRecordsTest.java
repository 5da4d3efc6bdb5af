package cliquesv.format.records;

import static org.assertj.core.api.Assertions.assertThat;

import cliquesv.clique.Change;
import cliquesv.format.vcf.VcfFlavour;
import cliquesv.format.vcf.VcfLine;
import cliquesv.genome.Bases;
import cliquesv.testing.OneContig;
import cliquesv.variant.Genotype;
import cliquesv.variant.Indel;
import cliquesv.variant.Indels;
import cliquesv.variant.Range;
import cliquesv.variant.Support;
import java.util.List;
import org.junit.jupiter.api.Test;

class VcfRecordsTest {
    private static final OneContig REFERENCE = new OneContig("ACGTTGCAAC");

    private static String site(Indel allele) {
        VcfLine line = IndelRecords.site(allele, REFERENCE);
        return line.position() + " " + line.ref() + " " + line.alt() + " " + line.info();
    }

    @Test
    void anAlleleAtTheFirstBaseIsAnchoredByTheBaseAfterIt() {
        assertThat(site(Indels.deletion(REFERENCE, 0, 0, 3))).isEqualTo("1 ACGT T SVTYPE=DEL;SVLEN=-3;END=4");
        assertThat(site(Indels.insertion(REFERENCE, 0, 0, Bases.of("GG"))))
                .isEqualTo("1 A GGA SVTYPE=INS;SVLEN=2;END=1");
    }

    @Test
    void intervalsStayOnTheContig() {
        assertThat(site(Indel.estimated(Change.DELETION, 0, 0, 30, Range.around(50), Range.around(50))))
                .isEqualTo("1 A <DEL> SVTYPE=DEL;SVLEN=-30;END=10;IMPRECISE;CIPOS=0,0;CILEN=-29,50");
        assertThat(site(Indel.estimated(Change.INSERTION, 0, 10, 0, Range.around(50), Range.EXACT)))
                .isEqualTo("10 C <INS> SVTYPE=INS;END=10;IMPRECISE;CIPOS=-9,0");
    }

    @Test
    void theGenotypesOfSeveralAllelesMakeOne() {
        Genotype het = new Genotype(2, List.of(80, 0, 50), List.of(80, 0, 50), new Support(3, 7, 0, 1, Double.NaN));
        Genotype absent = new Genotype(2, List.of(0, 40, 90), List.of(0, 40, 90), Support.NONE);
        assertThat(SampleColumns.of(VcfFlavour.INDELS, List.of(het, absent)).get(1))
                .isEqualTo("0/1:40:80,0,50,120,40,170:3,7,0:0,1,0:.:.,.:.");
        assertThat(SampleColumns.of(VcfFlavour.INDELS, List.of(het, het)).get(1))
                .startsWith("1/2:");
        assertThat(SampleColumns.of(VcfFlavour.INDELS, List.of(Genotype.unknown(1, Support.NONE)))
                        .get(1))
                .isEqualTo(".:.:.:0,0:0,0:.:.:.");
    }
}
