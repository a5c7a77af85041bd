package tbdy.facts;

/** The building file's {@code detailing}: spacings and depths in mm, the rest in bar diameters. */
public record Notes(
    Input hookTail,
    Input hookBend,
    Input beamAnchorage,
    Input bentLeg,
    Input columnAnchorage,
    Input beamLap,
    Input beamLapSpacing,
    Input wallLap,
    Input wallBarEnd,
    Input foundationHoops,
    Input spliceStagger)
    implements Subject {}
