namespace CounterpartyRisk.Engine;

/// <summary>There is no result that may be used, because a rulebook or an input is wrong.</summary>
public sealed class RulebookException : Exception
{
    internal RulebookException(params IEnumerable<Diagnostic> diagnostics) => Diagnostics = [.. diagnostics.Distinct()];

    internal RulebookException(string code, string message, string? fix = null)
        : this(new Diagnostic(code, message) { Mend = fix })
    {
    }

    /// <summary>Every problem that was found; never empty.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <inheritdoc/>
    public override string Message => string.Join('\n', Diagnostics);
}
