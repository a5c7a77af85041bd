package tbdy.facts;

import tbdy.common.Text;

/** A column or wall under the combination that uses most of its strength. */
public record Bending(
    String id,
    String storey,
    Text section,
    String combination,
    double compression,
    double momentX,
    double momentY,
    Input strength)
    implements Subject {}
