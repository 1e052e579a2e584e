using System.CommandLine;

namespace CounterpartyRisk.Cli.Options;

/// <summary><c>--format</c> for a command whose result is not rows.</summary>
internal sealed class TextOrJsonOption : Option<string>
{
    public TextOrJsonOption()
        : base("--format")
    {
        Description = "text for people (the default), or json.";
        this.AcceptOnlyFromAmong("text", "json");
    }

    public bool IsJson(ParseResult parsed) => parsed.GetValue(this) == "json";
}
