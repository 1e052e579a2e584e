namespace CounterpartyRisk.Engine;

/// <summary>How much a finding or a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>Worth knowing.</summary>
    Note,

    /// <summary>The result stands, but someone should look.</summary>
    Warning,

    /// <summary>There is no result, or it must not be used.</summary>
    Error,
}
