// Keeps a singleton model from the views that show it.
#pragma once

#include <QtQml/QQmlEngine>

namespace shopper {

// On Qt 5, a view adopts a model that JavaScript owns. When the view goes, the model is marked
// as deleted with it, and the next call on it crashes.
template<typename Model>
void outliveViews(Model &model)
{
    QQmlEngine::setObjectOwnership(&model, QQmlEngine::CppOwnership);
}

} // namespace shopper
