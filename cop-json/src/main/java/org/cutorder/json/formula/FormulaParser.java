package org.cutorder.json.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.cutorder.api.CostModel;
import org.cutorder.json.input.BadInput;

/** A recursive-descent parser that turns the text of a cost formula into nested functions. */
public final class FormulaParser {
    private static final int LONGEST = 500;
    private static final Pattern TOKEN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+|[A-Za-z]+|\\S");
    private static final Map<String, CostModel> VARIABLES = Map.of(
            "plies", (lay, marker) -> lay.totalPlies(),
            "garments", (lay, marker) -> lay.markerGarments(),
            "colors", (lay, marker) -> present(lay.plies()),
            "sizes", (lay, marker) -> present(lay.ratio()),
            "length", (lay, marker) -> marker.length().doubleValue());

    private final String text;
    private final Deque<String> tokens = new ArrayDeque<>();

    public FormulaParser(String text) {
        if (text.length() > LONGEST) {
            throw BadInput.of(
                    "formula-too-long",
                    "layFormula has {characters:,} characters, over the limit of {limit}",
                    text.length(),
                    LONGEST);
        }
        this.text = text;
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
    }

    private static double present(int[] counts) {
        int present = 0;
        for (int count : counts) {
            present += count > 0 ? 1 : 0;
        }
        return present;
    }

    public CostModel parse() {
        CostModel formula = sum();
        if (!tokens.isEmpty()) {
            throw unexpected("an operator");
        }
        return formula;
    }

    private CostModel sum() {
        CostModel value = product();
        while (true) {
            if (take("+")) {
                value = join(value, product(), Double::sum);
            } else if (take("-")) {
                value = join(value, product(), (a, b) -> a - b);
            } else {
                return value;
            }
        }
    }

    private CostModel product() {
        CostModel value = power();
        while (true) {
            if (take("*")) {
                value = join(value, power(), (a, b) -> a * b);
            } else if (take("/")) {
                value = join(value, power(), (a, b) -> a / b);
            } else {
                return value;
            }
        }
    }

    private CostModel power() {
        if (take("-")) {
            return join((lay, marker) -> 0, power(), (a, b) -> a - b);
        }
        CostModel base = atom();
        return take("^") ? join(base, power(), StrictMath::pow) : base;
    }

    private CostModel atom() {
        String token = Objects.requireNonNullElse(tokens.peek(), "");
        CostModel variable = VARIABLES.get(token);
        if (variable != null) {
            tokens.remove();
            return variable;
        }
        if (token.matches("\\.?\\d.*")) {
            double number = Double.parseDouble(tokens.remove());
            return (lay, marker) -> number;
        }
        if (take("min") || take("max")) {
            expect("(");
            CostModel first = sum();
            expect(",");
            return join(first, closed(), token.equals("min") ? Math::min : Math::max);
        }
        if (take("ceil") || take("floor")) {
            expect("(");
            CostModel inner = closed();
            return token.equals("ceil")
                    ? (lay, marker) -> Math.ceil(inner.cost(lay, marker))
                    : (lay, marker) -> Math.floor(inner.cost(lay, marker));
        }
        if (take("(")) {
            return closed();
        }
        throw unexpected("a number or one of plies, colors, garments, sizes, length, min, max, ceil, floor");
    }

    private CostModel closed() {
        CostModel inner = sum();
        expect(")");
        return inner;
    }

    private static CostModel join(CostModel left, CostModel right, DoubleBinaryOperator operator) {
        return (lay, marker) -> operator.applyAsDouble(left.cost(lay, marker), right.cost(lay, marker));
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected('"' + token + '"');
        }
    }

    private BadInput unexpected(String wanted) {
        return BadInput.of(
                "formula-wrong",
                "layFormula {formula:q} " + (tokens.isEmpty() ? "ends" : "has {found:q}") + " where it needs {wanted}",
                tokens.isEmpty() ? new Object[] {text, wanted} : new Object[] {text, tokens.element(), wanted});
    }
}
