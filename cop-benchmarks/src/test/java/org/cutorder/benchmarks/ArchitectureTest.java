package org.cutorder.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages to the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cutorder");

    /** Each internal package, and the others of its module that it may use. */
    private static final String ARROWS = """
            core.random:
            core.archive:
            core.model: archive
            core.lattice: model random
            core.fit:
            core.linear:
            core.relaxation: linear model
            core.rolls: archive model
            core.bounds: archive model relaxation rolls
            core.evolution: archive model
            core.search: archive model random
            core.search.rebuild: model random search
            core.search.heights: model random relaxation search
            core.search.counting: model random search
            core.search.garments: model random search
            core.search.unmixed: lattice model random search
            core.search.pool: lattice model random search
            core.search.exact: bounds linear model search
            core.search.markers: lattice model random search
            core.search.rolls: archive model random rolls search search.heights
            core.search.portfolio: archive bounds model random rolls search search.rebuild search.heights search.markers \
            search.counting search.garments search.unmixed search.pool search.exact search.rolls
            io.words:
            io.input: words
            io.output:
            io.view: input
            io.formula: input
            io.sheet: input
            io.load: input sheet
            io.mapping: input sheet words
            io.table: input mapping sheet words
            io.order: input mapping sheet table words
            io.order.guess: input mapping order sheet table words
            io.rolls: input mapping sheet table words
            io.plan: input sheet table words
            io.json: input mapping sheet view words
            io.report: input json view
            """;

    @Test
    void eachInternalPackageUsesOnlyWhatItMay() {
        Map<String, List<String>> allowed = ARROWS.lines()
                .map(line -> line.split(":", -1))
                .collect(Collectors.toMap(
                        parts -> parts[0], parts -> List.of(parts[1].strip().split(" "))));
        assertThat(CLASSES.stream().filter(type -> type.getPackageName().matches("org.cutorder.(core|io)\\..*")))
                .isNotEmpty()
                .allSatisfy(type -> {
                    String own = type.getPackageName().replace("org.cutorder.", "");
                    String module = "org.cutorder." + own.substring(0, own.indexOf('.'));
                    assertThat(allowed).containsKey(own);
                    assertThat(type.getDirectDependenciesFromSelf().stream()
                                    .map(dependency ->
                                            dependency.getTargetClass().getPackageName())
                                    .filter(used -> used.startsWith(module) && !used.equals(type.getPackageName()))
                                    .map(used -> used.replace(module + ".", ""))
                                    .distinct())
                            .as(type.getName())
                            .isSubsetOf(allowed.get(own));
                });
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.cutorder.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "core", "style", "io"})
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
                .resideInAnyPackage("org.cutorder.core..", "org.cutorder.algorithms..", "org.cutorder.io.formula..")
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "its result may vary",
                        call -> varying.matcher(call.getTarget().getFullName()).matches()))
                .check(CLASSES);
    }
}
