package org.cutorder.api;

/** Default names of plug-ins. */
final class PluginNames {
    private PluginNames() {}

    /** The class's name; for a lambda, whose own name differs from run to run, that of the class that holds it. */
    static String of(Object plugin) {
        String name = plugin.getClass().getName();
        int lambda = name.indexOf("$$Lambda");
        return lambda < 0 ? name : "lambda in " + name.substring(0, lambda);
    }
}
