namespace CounterpartyRisk.Engine.Tests;

/// <summary>Small rulebooks, written without their first lines.</summary>
internal static class Sample
{
    /// <summary>The body comes first, so that its lines keep their numbers.</summary>
    public static string Text(string body, string id = "sample", string version = "1", string from = "2020-01-01") =>
        $"{body.TrimEnd()}\nformat: 1\nid: {id}\nversion: \"{version}\"\ntitle: Sample\neffective_from: {from}\n";

    public static Rulebook Load(string body, Limits? limits = null) =>
        RulebookLibrary.FromText(Text(body), limits).Get("sample");

    public static Value Evaluate(string formula) =>
        Load($"steps:\n  x: |-\n    {formula}\noutputs: [x]").Run(new RunInputs())["x"];

    public static Diagnostic Refusal(Func<object> work) => Should.Throw<RulebookException>(work).Diagnostics[0];
}
