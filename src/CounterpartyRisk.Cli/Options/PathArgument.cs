using System.CommandLine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Cli.Options;

/// <summary>The PATH of the commands that check and test.</summary>
internal sealed class PathArgument : Argument<string?>
{
    public PathArgument()
        : base("PATH")
    {
        Description = "A rules folder, one rulebook's folder, a golden file or a rulebook file. "
            + "The default is --rules, or else the shipped rulebooks.";
        Arity = ArgumentArity.ZeroOrOne;
    }

    public RuleSet Find(ParseResult parsed, RulesOption rules) =>
        parsed.GetValue(this) is { } path ? RuleSetFinder.Find(path, rules.Library(parsed))
        : parsed.GetValue(rules) is { } folder ? RuleSetFinder.Find(folder, ShippedRules.Library)
        : RuleSet.Of(ShippedRules.Library, ShippedRules.Library.Ids);
}
