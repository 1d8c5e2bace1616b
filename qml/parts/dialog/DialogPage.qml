import QtQuick 2.15

// One page of a PagedDialog: its title, and its one control.
//
//     DialogPage { title: "Amount"; control: Stepper { text: "2" } }
QtObject {
    property string title: ""
    property Component control
}
