package tbdy.facts;

import tbdy.common.Text;

/**
 * The greatest mean in-plane stress of one kind in a flexible slab, with its overstrength; in MPa.
 */
public record SlabStress(
    String id,
    String storey,
    Text section,
    String combination,
    boolean shear,
    double stress,
    double fck,
    Input fyk,
    Input spareSteel)
    implements Subject {}
