package io.github.lcpsolver.io.mapping;

import io.github.lcpsolver.api.plan.Claims;
import io.github.lcpsolver.api.plan.FarmStop;
import io.github.lcpsolver.api.plan.Pen;
import io.github.lcpsolver.api.plan.PennedLot;
import io.github.lcpsolver.api.plan.Plan;
import io.github.lcpsolver.api.plan.Reason;
import io.github.lcpsolver.api.plan.Tour;
import io.github.lcpsolver.api.plan.Unassigned;
import io.github.lcpsolver.io.json.Document;
import io.github.lcpsolver.io.json.Node;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads {@code lcp-plan/1}. A plan may carry fields of other programs: they are named in a warning, once each. */
public final class PlanReader {
    private final Plan.Builder plan = Plan.builder();
    private final Claims.Builder claims = Claims.builder();
    private final Optional<String> problemName;
    private final Set<String> unread = new LinkedHashSet<>();

    public PlanReader(Document document) {
        Node root = document.root();
        Spellings.checkFormat(document, root.get("format"), Spellings.PLAN_FORMAT);
        problemName = Optional.of(root.get("problem")).filter(Node::isPresent).map(Node::text);
        root.get("feasible").ifPresent(node -> claims.feasible(node.bool()));
        root.get("cost").ifPresent(node -> claims.cost(node.number()));
        root.get("metres").ifPresent(node -> claims.metres(node.number()));
        root.get("violations")
                .ifPresent(node -> claims.violationCount(node.list(item -> item).size()));
        root.get("unassigned").ifPresent(node -> {
            List<Unassigned> entries = node.list(this::unassigned);
            plan.unassigned(entries);
            claims.unassigned(entries.stream().map(Unassigned::order).toList());
        });
        close(root, "the plan", plan.tours(root.get("tours").list(this::tour)));
        document.throwIfAny();
    }

    public Plan plan() {
        return plan.build();
    }

    public Claims claims() {
        return claims.build();
    }

    public Optional<String> problemName() {
        return problemName;
    }

    public List<String> warnings() {
        return List.copyOf(unread);
    }

    private <T> T close(Node node, String where, T value) {
        node.unread()
                .forEach(name -> unread.add("The field \"" + name + "\" of " + where + " is not read."
                        + node.hint(name).map(hint -> " " + hint).orElse("")));
        return value;
    }

    private Unassigned unassigned(Node node) {
        Node code = node.get("code");
        Node reason = node.get("reason");
        Reason kind = Arrays.stream(Reason.values())
                .filter(known -> code.is(Spellings.word(known)))
                .findFirst()
                .orElse(Reason.OTHER);
        return close(
                node,
                "an unassigned order",
                Unassigned.of(node.get("order").text(), kind, reason.isPresent() ? reason.text() : ""));
    }

    private Tour tour(Node node) {
        Tour.Builder tour = Tour.builder(
                        node.get("vehicle").text(),
                        Spellings.date(node.get("date")),
                        node.get("abattoir").text())
                .depart(Spellings.moment(node.get("depart")))
                .stops(node.get("stops").list(this::stop))
                .unloadStart(Spellings.moment(node.get("unloadStart")))
                .washStart(Spellings.moment(node.get("washStart")))
                .pens(node.get("pens").list(this::pen));
        node.get("pinned").ifPresent(field -> tour.pinned(field.bool()));
        return close(node, "a tour", tour.build());
    }

    private FarmStop stop(Node node) {
        return close(node, "a stop", FarmStop.of(node.get("order").text(), Spellings.moment(node.get("start"))));
    }

    private Pen pen(Node node) {
        return close(
                node,
                "a pen",
                Pen.of(node.get("section").whole(), node.get("animals").list(this::lot)));
    }

    private PennedLot lot(Node node) {
        return close(node, "a pen's animals", PennedLot.of(node.get("order").text(), Spellings.lot(node)));
    }
}
