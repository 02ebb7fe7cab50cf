package org.stageweb.sirius.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.common.tools.api.interpreter.EvaluationException;
import org.eclipse.sirius.common.tools.api.interpreter.IInterpreter;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.viewpoint.description.validation.ERROR_LEVEL;
import org.eclipse.sirius.viewpoint.description.validation.RuleAudit;
import org.eclipse.sirius.viewpoint.description.validation.SemanticValidationRule;
import org.eclipse.sirius.viewpoint.description.validation.ValidationFix;
import org.eclipse.sirius.viewpoint.description.validation.ValidationSet;
import org.stageweb.sirius.ui.files.OpenFile;

/** An object that breaks one of the viewpoint's validation rules. */
public record Violation(OpenFile file, EObject target, SemanticValidationRule rule, String message) {
    /** Checks the whole file, whatever is drawn of it. Errors come first. */
    public static List<Violation> in(OpenFile file) {
        List<EObject> objects = new ArrayList<>(List.of(file.root()));
        file.root().eAllContents().forEachRemaining(objects::add);
        ValidationSet rules = file.representations().main().getDescription().getValidationSet();
        return Stream.ofNullable(rules)
                .flatMap(set -> set.getAllRules().stream())
                .filter(SemanticValidationRule.class::isInstance)
                .map(SemanticValidationRule.class::cast)
                .flatMap(rule -> objects.stream()
                        .filter(object -> file.session().getModelAccessor().eInstanceOf(object, rule.getTargetClass()))
                        .flatMap(object -> check(file, object, rule).stream()))
                .sorted(Comparator.comparing(violation -> !violation.isError()))
                .toList();
    }

    private static Optional<Violation> check(OpenFile file, EObject object, SemanticValidationRule rule) {
        IInterpreter interpreter = file.session().getInterpreter();
        try {
            for (RuleAudit audit : rule.getAudits()) {
                if (!interpreter.evaluateBoolean(object, audit.getAuditExpression())) {
                    return Optional.of(
                            new Violation(file, object, rule, interpreter.evaluateString(object, rule.getMessage())));
                }
            }
            return Optional.empty();
        } catch (EvaluationException e) {
            throw new IllegalStateException("the rule " + rule.getName() + " cannot be checked", e);
        }
    }

    public boolean isError() {
        return rule.getLevel() == ERROR_LEVEL.ERROR_LITERAL;
    }

    /** Applies one of the rule's quick fixes, as one undoable step. */
    public void fix(ValidationFix fix) {
        file.domain()
                .getCommandStack()
                .execute(DiagramCommandFactoryService.getInstance()
                        .getNewProvider()
                        .getCommandFactory(file.domain())
                        .buildQuickFixOperation(
                                fix, target, file.representations().main()));
    }
}
