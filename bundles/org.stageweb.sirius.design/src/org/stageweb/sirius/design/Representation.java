package org.stageweb.sirius.design;

/** The diagrams and tables of the viewpoint. */
public enum Representation {
    FOOD_WEB("FoodWebDiagram"),
    LIFE_CYCLE("LifeCycleDiagram"),
    DIET_TABLE("DietTable"),
    TRAIT_TABLE("TraitTable"),
    SCENARIO("ScenarioDiagram");

    /** The address of the viewpoint that holds them. */
    public static final String VIEWPOINT = "viewpoint:/org.stageweb.sirius.design/StageWeb";

    private final String id;

    Representation(String id) {
        this.id = id;
    }

    /** The name of its description in {@code stageweb.odesign}. */
    public String id() {
        return id;
    }
}
