package org.cutorder.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Rule;
import org.cutorder.io.SheetMapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages to the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cutorder");

    /** The one public type that cop-io's own packages use, so that the roles of columns are listed once. */
    private static final DescribedPredicate<JavaClass> ROLE =
            JavaClass.Predicates.equivalentTo(SheetMapping.Role.class);

    /** The packages of cop-style and cop-room work on their public values, which in turn call on them. */
    private static final DescribedPredicate<JavaClass> VALUES =
            JavaClass.Predicates.resideInAnyPackage("org.cutorder.style", "org.cutorder.room");

    /** Each internal package, and the others of its module that it may use. */
    private static final String ARROWS = """
            core.random:
            core.archive:
            core.rules:
            core.scope:
            core.model: archive rules
            core.lattice: linear model random rules
            core.fit:
            core.linear:
            core.rolls: archive model random rules
            core.floor: archive model random rolls rules
            core.bounds: archive linear model rolls rules
            core.remedies: rules
            core.evolution: archive model rules
            core.search: archive model random rules
            core.search.rebuild: model random rules search
            core.search.heights: archive model random rules search
            core.search.counting: model random rules search
            core.search.garments: model random rules search
            core.search.pool: linear model random rules search
            core.search.exact: bounds linear model random rules search
            core.search.markers: lattice linear model random rules search
            core.search.rolls: archive floor model random rolls rules search
            core.search.lays: model random rolls rules scope
            core.search.portfolio: archive bounds model random rolls rules scope search search.rebuild search.heights \
            search.markers search.counting search.garments search.pool search.exact search.rolls
            core.solve: archive bounds evolution floor lattice model random remedies rolls rules scope search.lays \
            search.portfolio search.rolls
            style.fabrics:
            style.deliveries: fabrics
            style.tickets: deliveries fabrics
            style.log: fabrics tickets
            style.accounts: fabrics log
            style.solve: fabrics
            style.replan: accounts deliveries fabrics log solve tickets
            style.buying: fabrics
            room.time:
            room.shelf:
            room.schedule: shelf time
            room.solve: schedule shelf time
            json.input:
            json.view: input
            json.formula: input
            json.codec: formula input view
            io.words:
            io.output:
            io.sheet:
            io.view: words
            io.xlsx: output sheet
            io.load: sheet words
            io.mapping: sheet words
            io.table: mapping sheet words
            io.order: mapping sheet table words
            io.rolls: mapping sheet table words view
            io.plan: sheet table words view
            io.actuals: load plan sheet table view words
            io.report: output view xlsx sheet
            """;

    @Test
    void eachInternalPackageUsesOnlyWhatItMay() {
        Map<String, List<String>> allowed = ARROWS.lines()
                .map(line -> line.split(":", -1))
                .collect(Collectors.toMap(
                        parts -> parts[0], parts -> List.of(parts[1].strip().split(" "))));
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().matches("org.cutorder.(core|style|room|json|io)\\..*")))
                .isNotEmpty()
                .allSatisfy(type -> {
                    String own = type.getPackageName().replace("org.cutorder.", "");
                    String module = "org.cutorder." + own.substring(0, own.indexOf('.'));
                    assertThat(allowed).containsKey(own);
                    assertThat(type.getDirectDependenciesFromSelf().stream()
                                    .map(dependency ->
                                            dependency.getTargetClass().getBaseComponentType())
                                    .filter(used -> !ROLE.test(used) && !VALUES.test(used))
                                    .map(JavaClass::getPackageName)
                                    .filter(used -> used.startsWith(module) && !used.equals(type.getPackageName()))
                                    .map(used -> used.replace(module + ".", ""))
                                    .distinct())
                            .as(type.getName())
                            .isSubsetOf(allowed.get(own));
                });
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.cutorder.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), ROLE.or(VALUES))
                // These belong to the API, and stand apart only so that users do not see them.
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage("org.cutorder.api.internal"))
                .check(CLASSES);
    }

    @Test
    void theClassesOfTheSolveDoNotUseEachOtherInACircle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().matches("org.cutorder.core(.solve|.scope|.remedies)?")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the classes of the solve";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theTopPackageOfCoreHoldsOnlyPublicClasses() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().equals("org.cutorder.core") && type.isTopLevelClass()))
                .filteredOn(type -> !type.getSimpleName().equals("package-info"))
                .isNotEmpty()
                .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void theSearchesAskTheOwnersOfTheRulesAndNeverReadALimit() {
        Set<String> limits = Stream.of(Rule.values())
                .filter(rule -> rule != Rule.LOCKED_LAYS)
                .map(Rule::key)
                .collect(Collectors.toSet());
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.cutorder.core.search..", "org.cutorder.core.lattice", "org.cutorder.core.model")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "it gives a rule's limit",
                        call -> call.getTargetOwner().isEquivalentTo(Constraints.class)
                                && limits.contains(call.getName())))
                .check(CLASSES);
    }

    @Test
    void aLimitIsKnownOnlyToTheClassesOfTheRecipe() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getPackageName().startsWith("org.cutorder.benchmarks"))
                        .filter(type -> type.getAccessesFromSelf().stream()
                                .anyMatch(access -> Set.of("maxSizesPerMarker", "MAX_SIZES_PER_MARKER")
                                        .contains(access.getName())))
                        .map(type -> type.getName().replaceAll(".*\\.|\\$.*", "")))
                .containsOnly("Rule", "Constraints", "MarkerChecks", "MarkerRules");
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "core", "style", "room", "json", "io"})
    void aModuleExportsOnlyItsTopPackage(String name) throws IOException {
        byte[] descriptor = Files.readAllBytes(Path.of("../cop-" + name + "/target/classes/module-info.class"));
        assertThat(ModuleDescriptor.read(ByteBuffer.wrap(descriptor)).exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactly("org.cutorder." + name);
    }

    @Test
    void theSearchesDoNotLog() {
        noClasses()
                .that()
                .resideInAPackage("org.cutorder.core.*..")
                .and()
                .resideOutsideOfPackage("org.cutorder.core.scope")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.slf4j..")
                .check(CLASSES);
    }

    @Test
    void nothingThatPlansUsesArithmeticThatDiffersBetweenJvms() {
        Pattern varying = Pattern.compile(
                "java\\.(lang\\.Math\\.(pow|exp.*|log.*|a?(sin|cos|tan)[h2]?|cbrt|hypot|random)"
                        + "|util\\.stream\\.DoubleStream\\.(sum|average|summaryStatistics)|util\\.(Splittable|concurrent\\.ThreadLocal)?Random\\..*)\\(.*");
        noClasses()
                .that()
                .resideInAnyPackage("org.cutorder.core..", "org.cutorder.algorithms..", "org.cutorder.json.formula..")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "its result may vary",
                        call -> varying.matcher(call.getTarget().getFullName()).matches()))
                .check(CLASSES);
    }
}
