package org.stageweb.edit.scene;

import org.stageweb.api.Trait;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;

/**
 * What the colour and the size of nodes show, each as the name of one of the {@link Measures}.
 *
 * @param colour or {@link #SPECIES}
 * @param size or {@link #STAGE}
 */
public record Lens(String colour, String size) {
    public static final String SPECIES = "species";
    public static final String STAGE = "stage";

    /** With more species, each colour of the palette would stand for too many of them. */
    private static final int MOST_SPECIES_TOLD_APART = 3 * Palette.SIZE;

    /** What suits a web until the user chooses. */
    public static Lens usual(Web web) {
        return new Lens(
                web.species().size() > MOST_SPECIES_TOLD_APART ? Measures.LEVEL : SPECIES,
                BodyMasses.followDiets(web) ? Trait.BODY_MASS.name() : STAGE);
    }
}
