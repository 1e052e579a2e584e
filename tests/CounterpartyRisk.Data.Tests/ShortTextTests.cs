using System.Text.RegularExpressions;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Tests;

public sealed partial class ShortTextTests
{
    [Fact]
    public void A_short_number_is_what_the_framework_reads_and_nothing_else_is_one()
    {
        // The last has the low byte of a digit.
        const string Characters = "01234567890123456789012345678900..,-/: \0\u0131";
        var random = new Random(1);
        for (var i = 0; i < 200_000; i++)
        {
            var text = new string(random.GetItems<char>(Characters, random.Next(19)));

            var isRead = new ShortText(text.PadRight(18, '7'), text.Length).TryNumber('.', out var number);

            var expected = text.Length <= ShortText.MaxLength && Plain().IsMatch(text)
                ? decimal.GetBits(decimal.Parse(text, CultureInfo.InvariantCulture))
                : null;
            Assert.Equal(expected, isRead ? decimal.GetBits(number) : null);
        }
    }

    [Theory]
    [InlineData("1.5")]
    [InlineData("1\05")]
    public void No_mark_is_taken_before_the_file_has_shown_its_own(string text) =>
        new ShortText(text.PadRight(ShortText.MaxLength), text.Length).TryNumber('\0', out _).ShouldBeFalse();

    [GeneratedRegex(@"^([0-9]*\.)?[0-9]+\z")]
    private static partial Regex Plain();
}
