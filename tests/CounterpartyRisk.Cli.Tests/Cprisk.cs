using System.Text;
using System.Text.Json;
using CounterpartyRisk.Cli.Text;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Cprisk(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public static Cprisk Run(params string[] arguments) => RunWithInput([], arguments);

    public static Cprisk RunWithInput(byte[] input, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        var terminal = new Terminal(
            () => new MemoryStream(input), new Screen(output), new Screen(error, flushes: true), default);
        var exit = Tool.Run(arguments, terminal);
        return new((int)exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public decimal Output(string name) => Json.GetProperty("outputs").GetProperty(name).GetDecimal();

    public Cprisk ShouldSucceed()
    {
        Exit.ShouldBe(0, Error + Out);
        return this;
    }

    /// <summary>Requires exit code 2, no result, and a message with all these parts.</summary>
    public void ShouldBeRefused(params string[] parts)
    {
        (Exit, Out).ShouldBe((2, ""), Error);
        Array.ForEach(parts, part => Error.ShouldContain(part, Case.Sensitive));
    }
}
