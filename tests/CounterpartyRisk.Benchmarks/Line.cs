namespace CounterpartyRisk.Benchmarks;

/// <summary>A line of the table of results.</summary>
internal sealed record Line(string Work, string Figure, string Target)
{
    public static string Time(Usage ours, Usage theirs) => Time(ours.Milliseconds, theirs.Milliseconds, "ms");

    public static string Time(double ours, double theirs, string unit) =>
        FormattableString.Invariant($"{ours / theirs:N2} times the time ({ours:N0} against {theirs:N0} {unit})");

    public static string Speed(double ours, double theirs, string unit) =>
        FormattableString.Invariant($"{theirs / ours:N1} times as fast ({ours:N0} against {theirs:N0} {unit})");

    public static string Memory(Usage ours, Usage theirs) =>
        FormattableString.Invariant($"{ours.Megabytes:N0} against {theirs.Megabytes:N0} MB");
}
