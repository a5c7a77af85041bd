package tbdy.facts;

import tbdy.common.Text;

/**
 * The greatest mean in-plane stress of one kind in a flexible slab, with its overstrength; in MPa.
 *
 * @param shear true for the shear stress; else it is the direct one, which acts both ways
 * @param spareSteel the ratio of the steel that bending does not need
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
