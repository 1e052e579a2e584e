namespace CounterpartyRisk.Engine.Definitions;

/// <summary>Whose text a version of a rulebook is. Encoding and line ends do not count.</summary>
internal enum Origin
{
    /// <summary>The text that this release ships.</summary>
    Shipped,

    /// <summary>The id of a shipped rulebook, with other text.</summary>
    Changed,

    /// <summary>An id that no shipped rulebook has.</summary>
    Own,
}
