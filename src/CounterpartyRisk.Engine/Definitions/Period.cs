namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// The dates that a run may be for, both ends included: one day if a reporting date is given, all time if not.
/// </summary>
internal readonly record struct Period(DateOnly From, DateOnly To)
{
    public static Period Of(DateOnly? date) => new(date ?? DateOnly.MinValue, date ?? DateOnly.MaxValue);

    public bool Overlaps(Period other) => From <= other.To && other.From <= To;

    /// <summary>The part of this period that lies in another or, if none does, the other's nearest day.</summary>
    public Period Within(Period other) => new(other.Clamp(From), other.Clamp(To));

    private DateOnly Clamp(DateOnly date) => date < From ? From : date > To ? To : date;
}
