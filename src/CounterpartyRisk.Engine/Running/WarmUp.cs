using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Running;

/// <summary>
/// A short process spends most of its time loading and compiling code. This takes the later stages of a run through a
/// rulebook of one step on another core, while the caller is still reading its arguments and its YAML.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        var steps = Map(("a", Map(("formula", Scalar("if(1 > 0, Max(Sqrt(2 ** 2 + 1 * 1), 0), 1 / 1)")))));
        var document = Map(("id", Scalar("a")), ("steps", steps), ("outputs", new YamlList([Scalar("a")], default)));
        var name = Scalar("a");
        InBackground(() => DefinitionReader.Schema.Validate(Map(
            ("format", Scalar("1")),
            ("id", name),
            ("version", name),
            ("effective_from", Scalar("2000-01-01")),
            ("steps", steps))));
        InBackground(() =>
        {
            var step = new Entry(Section.Steps, "a", default, steps.Pairs[0].Value, false);
            var definition = new Definition("a", "a", default, [document], [step], []);
            var builder = new PlanBuilder((_, period) => (definition, period), Limits.Default);
            var plan = builder.Build(definition, Period.Of(null));
            new Rulebook(plan, null, Limits.Default).Run(new RunInputs())["a"].ToDisplayString();
        });
    }

    private static void InBackground(Action work) => new Thread(() => work()) { IsBackground = true }.Start();

    private static YamlScalar Scalar(string text) =>
        new(text, true, new TextSpan(new SourceFile("", text), 0, text.Length));

    private static YamlMap Map(params (string Key, YamlNode Value)[] pairs) =>
        new([.. pairs.Select(pair => (Scalar(pair.Key), pair.Value))], Scalar("").Span);
}
