import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import simplenlg.aggregation.ClauseCoordinationRule;
import simplenlg.framework.NLGElement;
import simplenlg.framework.NLGFactory;
import simplenlg.lexicon.Lexicon;
import simplenlg.phrasespec.SPhraseSpec;
import simplenlg.realiser.english.Realiser;

/**
 * Aggregates two clauses with SimpleNLG for each line "noun noun adjective" of a file.
 * Prints the first sentence, then the processor seconds of the fastest round. The rule
 * changes its clauses, so each round gets new ones, built outside the timing.
 */
public class Aggregate {
    static final int ROUNDS = 8; // the early ones warm the compiler up

    public static void main(String[] args) throws Exception {
        Lexicon lexicon = Lexicon.getDefaultLexicon();
        NLGFactory factory = new NLGFactory(lexicon);
        Realiser realiser = new Realiser(lexicon);
        ClauseCoordinationRule rule = new ClauseCoordinationRule();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        long fastest = Long.MAX_VALUE;
        String first = null;
        for (int round = 0; round < ROUNDS; round++) {
            List<List<NLGElement>> pairs = lines.stream().map(line -> line.split(" "))
                .map(w -> List.of(clause(factory, w[0], w[2]), clause(factory, w[1], w[2]))).toList();
            long start = clock.getCurrentThreadCpuTime();
            for (List<NLGElement> pair : pairs) {
                String sentence = realiser.realiseSentence(rule.apply(pair).get(0));
                first = first == null ? sentence : first;
            }
            fastest = Math.min(fastest, clock.getCurrentThreadCpuTime() - start);
        }
        System.out.println(first);
        System.out.println(fastest / 1e9);
    }

    static NLGElement clause(NLGFactory factory, String noun, String adjective) {
        SPhraseSpec clause = factory.createClause(factory.createNounPhrase("the", noun), "be");
        clause.addComplement(factory.createAdjectivePhrase(adjective));
        return clause;
    }
}
