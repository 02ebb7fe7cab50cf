package org.stageweb.calibration.flows;

/** The columns that calibration reads and writes, beside those that every model shares. */
final class Names {
    static final String GROWTH_RATE = "growth_rate";
    static final String METABOLIC_RATE = "metabolic_rate";
    static final String MAX_FEEDING = "max_feeding";
    static final String EFFICIENCY = "assimilation_efficiency";
    static final String CAPACITY = "carrying_capacity";
    static final String HALF_SATURATION = "half_saturation";
    static final String INTERFERENCE = "consumer_interference";
    static final String GROWTH_SHARE = "growth_share";
    static final String SUPPLY = "supply";
    static final String DEATH_SHARE = "death_share";
    static final String GROWTH_SPAN = "growth_span";
    static final String ADULT_GROWTH = "adult_growth";
    static final String EGG_SURVIVAL = "egg_survival";
    static final String LEAVING_RATE = "leaving_rate";

    static final String PB = "PB";
    static final String QB = "QB";
    static final String RESPIRATION = "respiration";
    static final String IMPORT = "import";
    static final String FLOW = "flow";
    static final String FIRST_MONTH = "first_month";

    private Names() {}

    /** @param pool its place among the pools, from 0 */
    static String fate(int pool) {
        return "fate_" + (pool + 1);
    }
}
