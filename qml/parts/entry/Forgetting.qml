import QtQuick 2.15
import org.asteroid.shopper 1.0
import ".."

// Takes a suggestion out of the history, behind the remorse timer.
//
//     Forgetting { id: forgetting; navigator: page.navigator }  ...  forgetting.ask("Milk")
QtObject {
    required property Navigator navigator

    signal forgotten

    function ask(text: string) {
        if (!Suggestions.remembers(text))
            return;
        navigator.countdown.start(qsTrId("id-forgetting"), () => {
            Suggestions.forget(text);
            forgotten();
        });
    }
}
